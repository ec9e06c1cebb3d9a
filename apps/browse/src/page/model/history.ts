// One file's history, worked out by the same libraries that the commands use.
import { checkOut, log, memoryFileSystem, textOf, type LogEntry } from '@commav/commands';
import { deltaDate, encodeText, parse, recover, type Delta, type RcsFile } from '@commav/format-grammar';
import { cvsBranch, isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { ProjectFile } from './project.js';
import { decode, readable } from './text.js';

export type Revision = Pick<
  LogEntry,
  'revision' | 'author' | 'date' | 'state' | 'log' | 'parent' | 'branches' | 'lines'
>;

const NAME = 'file,v';
const MOST_KEPT = 32;

function dateOf(delta: Delta): Date | undefined {
  try {
    return deltaDate(delta);
  } catch {
    return undefined;
  }
}

/** For a damaged file, what its list of revisions says. */
function asListed({ deltas }: RcsFile): Revision[] {
  const before = new Map(deltas.map(({ number, next }) => [next, number]));
  return deltas.map((delta) => ({
    ...delta,
    revision: delta.number,
    date: dateOf(delta),
    parent: isTrunkRevision(delta.number)
      ? delta.next
      : (before.get(delta.number) ?? withoutLastField(withoutLastField(delta.number))),
    branches: delta.branches.map(withoutLastField),
    lines: undefined,
  }));
}

export class FileHistory {
  readonly byNumber: Map<string, Revision>;
  /** For each revision or branch number, its symbols. */
  readonly names = new Map<string, string[]>();
  readonly lockers: Map<string, string>;

  private constructor(
    readonly file: ProjectFile,
    readonly bytes: Uint8Array,
    readonly model: RcsFile,
    readonly revisions: Revision[],
    /** What keeps it from being read whole. */
    readonly damage: string | undefined,
    private readonly encoding: string | undefined,
  ) {
    this.byNumber = new Map(revisions.map((entry) => [entry.revision, entry]));
    this.lockers = new Map(model.locks.map(({ revision, login }) => [revision, readable(login)]));
    for (const { name, number } of model.symbols) {
      const named = this.byNumber.has(number) ? number : (cvsBranch(number) ?? number);
      if (!this.names.has(named)) this.names.set(named, []);
      this.names.get(named)!.push(readable(name));
    }
  }

  static async read(file: ProjectFile, encoding: string | undefined): Promise<FileHistory> {
    const bytes = await file.read();
    try {
      const { revisions } = await log(NAME, { fs: memoryFileSystem({ [NAME]: bytes }), onEvent() {} });
      return new FileHistory(file, bytes, parse(bytes), revisions, undefined, encoding);
    } catch (error) {
      const model = recover(bytes).file;
      return new FileHistory(file, bytes, model, asListed(model), reasonOf(error), encoding);
    }
  }

  /** The names of the branch that it is on. */
  branchesOf(revision: string): string[] {
    return this.names.get(withoutLastField(revision)) ?? [];
  }

  messageOf({ log }: Revision, encoding = this.encoding): string {
    return decode(log.bytes, encoding).trim();
  }

  authorOf({ author }: Pick<Revision, 'author'>): string {
    return decode(encodeText(author), this.encoding).replace(/^@(.*)@$/s, '$1');
  }

  /** As it was checked in. */
  async textOf(revision: string): Promise<Uint8Array> {
    if (!this.byNumber.has(revision)) throw new Error(`There is no revision ${revision}.`);
    if (!this.damage) return textOf(this.model, revision);
    const fs = memoryFileSystem({ [NAME]: this.bytes });
    return (await checkOut(NAME, { fs, keywordMode: 'o', revision, textOnly: true })).text;
  }

  /** The text that a revision's commit compares it with. Only where the plan may lack that does the file's own tree count. */
  previousOf(revision: string): string | undefined {
    const { file, byNumber } = this;
    const planned = file.previousOf(revision);
    if (planned !== undefined || (file.commitOf.has(revision) && !file.isDamaged)) return planned;
    const parent = byNumber.get(revision)?.parent;
    return byNumber.get(parent!)?.state === 'dead' ? undefined : parent;
  }
}

export function reasonOf(error: unknown): string {
  const { reason, line, message } = error as { reason?: string; line?: number; message: string };
  return reason ? `${reason}${line ? ` (line ${line} of the RCS file)` : ''}` : message;
}

const kept = new Map<ProjectFile, Promise<FileHistory>>();

export function historyOf(file: ProjectFile, encoding: string | undefined): Promise<FileHistory> {
  if (!kept.has(file)) kept.set(file, FileHistory.read(file, encoding));
  const history = kept.get(file)!;
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return history;
}
