// The commands of `git fast-import`.
import { parseZone } from '@commav/datetime';
import { encodeText } from '@commav/format-grammar';
import type { GitAuthor } from '../authors.js';
import type { Commit, FileRevision, Plan } from '../../project/model.js';
import type { GitPlan } from '../names.js';
import { quotePath } from '../../base/quoting.js';

export type Authors = ReadonlyMap<string, GitAuthor> | undefined;

const EXPORTER = 'commav';

/** With this, a stream that stops before its end makes the import fail. */
export const STREAM_START = 'feature done\n';
export const STREAM_END = 'done\n';

function withoutSyntax(text: string): string {
  return text.replace(/[\0-\x1f<>]/g, ' ').trim();
}

function offsetText(zone: string | undefined, time: number): string {
  const minutes = zone ? Math.round(parseZone(zone).offsetAt(new Date(time * 1000)) / 60) : 0;
  const size = Math.min(Math.abs(minutes), 14 * 60);
  return (minutes < 0 ? '-' : '+') + String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, '0');
}

/** The `author` and `committer` lines, which a stream and a commit object spell alike. */
export function identityLines({ login = EXPORTER, time }: Commit, authors: Authors): string {
  const { name, email, zone } = authors?.get(login) ?? { name: login, email: login };
  const seconds = Math.max(time, 0);
  const identity = `${withoutSyntax(name) || 'unknown'} <${withoutSyntax(email)}> ${seconds} ${offsetText(zone, seconds)}`;
  return `author ${identity}\ncommitter ${identity}\n`;
}

export function modeText({ isExecutable }: Pick<FileRevision, 'isExecutable'>): string {
  return isExecutable ? '100755' : '100644';
}

/** What goes before a revision's bytes. */
export function blobHeader({ id }: FileRevision, length: number): Uint8Array {
  return encodeText(`blob\nmark :${id + 1}\ndata ${length}\n`);
}

export function commitMark({ revisions }: Plan, commit: number): string {
  return `:${revisions.length + commit + 1}`;
}

/** All that follows the blobs. With `onlyRef`, every commit goes to that ref, and no other is set. */
export function* commitsAndRefs(plan: GitPlan, authors: Authors, onlyRef?: string): Generator<Uint8Array> {
  const { files, revisions, commits, refs } = plan;
  const paths = files.map(({ path }) => quotePath(path));
  const refOf = new Map(refs.map(({ symbol, name }) => [symbol, name]));
  for (const [id, commit] of commits.entries()) {
    const [first, ...merged] = commit.parents.map((parent) => commitMark(plan, parent));
    const ref = onlyRef ?? refOf.get(commit.symbol) ?? refs[0]!.name;
    const message = encodeText(commit.message);
    yield encodeText(
      `${first ? '' : `reset ${ref}\n`}commit ${ref}\nmark ${commitMark(plan, id)}\n${identityLines(commit, authors)}data ${message.length}\n`,
    );
    yield message;
    let text = `\n${first ? `from ${first}\n` : ''}${merged.map((mark) => `merge ${mark}\n`).join('')}${commit.clears ? 'deleteall\n' : ''}`;
    for (const change of commit.changes) {
      const revision = change < 0 ? undefined : revisions[change]!;
      const path = paths[revision?.file ?? ~change];
      text += revision?.isLive ? `M ${modeText(revision)} :${change + 1} ${path}\n` : `D ${path}\n`;
      if (text.length < 1 << 14) continue;
      yield encodeText(text);
      text = '';
    }
    yield encodeText(`${text}\n`);
  }
  for (const { name, commit } of onlyRef ? [] : refs) {
    yield encodeText(`reset ${name}\nfrom ${commitMark(plan, commit)}\n\n`);
  }
}
