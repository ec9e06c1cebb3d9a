import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { decodeText, encodeText } from '@commav/format-grammar';
import type { Files } from '../support/project/builder.js';
import { environmentFor } from '../support/sandbox.js';

export const ENVIRONMENT = {
  ...environmentFor(''),
  GIT_LITERAL_PATHSPECS: '1',
  GIT_AUTHOR_NAME: 'al',
  GIT_AUTHOR_EMAIL: 'al@example.org',
  GIT_COMMITTER_NAME: 'al',
  GIT_COMMITTER_EMAIL: 'al@example.org',
};

/** Git must succeed. Paths go to it on standard input, since an argument must be UTF-8. */
export function runGit(directory: string, args: string[], input = ''): string {
  // Git removes directories that have become empty.
  fs.mkdirSync(directory, { recursive: true });
  const { status, stdout, stderr } = spawnSync('git', args, {
    cwd: directory,
    env: ENVIRONMENT,
    input: encodeText(input),
  });
  if (status !== 0) throw new Error(`git ${args.join(' ')}: exit ${status}\n${stderr.toString()}`);
  return decodeText(stdout);
}

export function readCommit(repository: string, name: string): Files {
  const entries = runGit(repository, ['ls-tree', '-r', '-z', name]).split('\0').slice(0, -1);
  const found = entries.map((entry) => /^\d+ blob (\w+)\t(.*)/s.exec(entry)!);
  const blobs = spawnSync('git', ['cat-file', '--batch=%(objectsize)'], {
    cwd: repository,
    env: ENVIRONMENT,
    input: found.map(([, id]) => `${id}\n`).join(''),
  }).stdout;
  let offset = 0;
  return Object.fromEntries(
    found.map(([, , path]) => {
      const start = blobs.indexOf('\n', offset) + 1;
      offset = start + Number(blobs.toString('latin1', offset, start)) + 1;
      return [path, decodeText(blobs.subarray(start, offset - 1))];
    }),
  );
}
