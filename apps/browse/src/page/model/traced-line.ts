// Follows a line of a blame or of a search into another revision of the same file.
import type { Query } from '../route.js';
import type { ChangedFile } from './changes.js';
import { traceLine, type Mark } from './diff-rows.js';
import type { FileHistory } from './history.js';
import { storedFile } from './operations.js';
import { Text } from './text.js';

export interface TracedLine {
  /** Its index, or that of the place where it came in. */
  line: number;
  /** Blame credits the line to the commit of this revision. */
  isNew: boolean;
}

/** `via` is a line of a later revision, as `1.7:120`. Returns where it stands in the text of `revision` as that was checked in. */
export async function lineVia(
  history: FileHistory,
  revision: string,
  via: string | undefined,
): Promise<TracedLine | undefined> {
  const [, later, number] = /^([\d.]+):(\d+)$/.exec(via ?? '') ?? [];
  if (!later) return undefined;
  const [{ file }, line] = [history, Number(number) - 1];
  const origin = (await storedFile(file)).originOf(later, line);
  if (!origin) return undefined;
  // The two copies that an import makes of a file have one text and one commit.
  const [own, other] = [revision, origin.revision].map((each) => file.commitOf.get(each) ?? each);
  if (own === other) return { line: origin.line, isNew: true };
  if (revision === later) return { line, isNew: false };
  const [text, originText] = [await history.textOf(revision), await history.textOf(origin.revision)];
  return { line: traceLine(new Text(text), new Text(originText), origin.line), isNew: false };
}

/**
 * The line that an address marks in a change: by `via`, by its number in the later text, or by that in the earlier one. These count in
 * the texts as they were checked in, whereas a change shows them with the lines that `$Log$` inserts.
 */
export async function markIn(
  history: FileHistory,
  { file, from, to }: ChangedFile,
  { via, line, oldline }: Query,
): Promise<Mark | undefined> {
  const [side, version] = oldline ? (['before', from] as const) : (['after', to] as const);
  if (!version) return undefined;
  const { revision } = version;
  const traced = oldline
    ? { line: Number(oldline) - 1, isNew: true }
    : await lineVia(history, revision, line ? `${revision}:${line}` : via);
  const shown = traced && (await storedFile(file)).lineInSide(revision, traced.line);
  if (shown === undefined) return undefined;
  const isOwnChange = to === undefined || from?.revision === history.previousOf(to.revision);
  return { side, line: shown, isChanged: traced!.isNew && isOwnChange };
}
