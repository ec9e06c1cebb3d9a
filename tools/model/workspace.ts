// Two copies of one tree: one is kept with our commands, and the other with Git.
import { spawnSync } from 'node:child_process';
import { nodeFileSystem } from '@commav/commands';
import { decodeText, encodeText } from '@commav/format-grammar';
import { runInProcess } from '../../apps/cli/src/in-process.js';
import { fixClock } from '../support/fixed-clock.mjs';
import type { Files } from '../support/project/builder.js';
import { TestProject } from '../support/project/project.js';
import { environmentFor, Sandbox } from '../support/sandbox.js';

export interface Save {
  message: string;
  /** The whole tree, as Git has recorded it. */
  files: Files;
}

const ENVIRONMENT = {
  ...environmentFor(''),
  GIT_LITERAL_PATHSPECS: '1',
  GIT_AUTHOR_NAME: 'al',
  GIT_AUTHOR_EMAIL: 'al@example.org',
  GIT_COMMITTER_NAME: 'al',
  GIT_COMMITTER_EMAIL: 'al@example.org',
};

export class Workspace {
  private readonly sandbox = new Sandbox();
  /** Holds the two trees, as `rcs` and `git`, and whatever the questions write. */
  readonly top = new TestProject(nodeFileSystem, this.sandbox.directory);
  readonly ours = this.top.in('rcs');
  readonly theirs = this.top.in('git');
  /** The current directory in both trees, with a slash at its end; empty at their top. */
  directory = '';
  /** The clock, which only the operations move. */
  now = Date.parse('2024-06-01T12:00:00Z');
  /** Oldest first. */
  readonly saves: Save[] = [];
  readonly tags = new Map<string, Save>();

  constructor() {
    for (const name of ['rcs', 'git']) this.top.fs.makeDirectory!(name, 0o755);
    this.git(['init', '-q', '--template=']);
  }

  /** The way from the current directory to the top. */
  get up(): string {
    return this.directory.replace(/[^/]+/g, '..') || '.';
  }

  /** Those of some files that lie in the current directory or below, by their paths from there. */
  below(files: Files): Files {
    const inside = Object.entries(files).filter(([path]) => path.startsWith(this.directory));
    return Object.fromEntries(inside.map(([path, text]) => [path.slice(this.directory.length), text]));
  }

  /** Whether a save has any file in the current directory or below. */
  isHereAt(save: Save | undefined): save is Save {
    return Object.keys(this.below(save?.files ?? {})).length > 0;
  }

  write(files: Files): void {
    this.theirs.write(files);
    this.ours.write(files);
    for (const path of Object.keys(files)) this.ours.fs.setModified(path, BigInt(this.now) * 1_000_000n);
  }

  /** Runs `rcs` in the current directory, which must succeed, and returns its output. */
  async rcs(...args: string[]): Promise<string> {
    const output: Record<1 | 2, Uint8Array[]> = { 1: [], 2: [] };
    const write = (descriptor: 1 | 2, bytes: Uint8Array): void => void output[descriptor].push(Buffer.from(bytes));
    const freeClock = fixClock(this.now, args.join(' '));
    const status = await runInProcess({
      program: 'rcs',
      args: args.map(encodeText),
      environment: ENVIRONMENT,
      directory: `${this.ours.directory}/${this.directory}`,
      streams: {
        kindOf: () => 'pipe',
        read: () => 0,
        readAsync: async () => 0,
        write,
        writeAsync: async (bytes) => write(1, bytes),
      },
    }).finally(freeClock);
    if (status !== 0) throw new Error(`rcs ${args.join(' ')}: exit ${status}\n${Buffer.concat(output[2]).toString()}`);
    return decodeText(Buffer.concat(output[1]));
  }

  /** The same for Git. Paths go to it on standard input, since an argument must be UTF-8. */
  git(args: string[], paths?: string[]): string {
    const { status, stdout, stderr } = spawnSync(
      'git',
      paths ? [...args, '--pathspec-from-file=-', '--pathspec-file-nul'] : args,
      {
        cwd: `${this.theirs.directory}/${this.directory}`,
        env: ENVIRONMENT,
        input: encodeText(paths?.join('\0') ?? ''),
      },
    );
    if (status !== 0) throw new Error(`git ${args.join(' ')}: exit ${status}\n${stderr.toString()}`);
    return decodeText(stdout);
  }

  /** The files of Git's HEAD. */
  readHead(): Files {
    const entries = this.git(['ls-tree', '-r', '-z', '--full-tree', 'HEAD']).split('\0').slice(0, -1);
    const found = entries.map((entry) => /^\d+ blob (\w+)\t(.*)/s.exec(entry)!);
    const blobs = spawnSync('git', ['cat-file', '--batch=%(objectsize)'], {
      cwd: this.theirs.directory,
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

  remove(): void {
    this.sandbox.remove();
  }
}
