// Follows a line of a blame into another revision of the same file.
import { traceLine } from './diff-rows.js';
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

/** The same in the text that a difference shows, in which `$Log$` has inserted its lines. */
export async function lineInDifference(
  history: FileHistory,
  revision: string,
  via: string | undefined,
): Promise<TracedLine | undefined> {
  const traced = await lineVia(history, revision, via);
  const line = traced && (await storedFile(history.file)).lineInSide(revision, traced.line);
  return line === undefined ? undefined : { ...traced!, line };
}
