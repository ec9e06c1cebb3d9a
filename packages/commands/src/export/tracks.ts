import type { Delta } from '@commav/format-grammar';
import { fieldCount, isBranch, withoutLastField } from '@commav/revnum';
import type { Archive } from '../archive/archive.js';
import { RcsError } from '../base/error.js';
import type { History } from '../history/history.js';
import { revisionsOn } from '../history/lookup.js';
import { realNumber, select } from '../history/select.js';
import { compareStamps } from '../base/stamps.js';
import type { Line } from './model.js';

/** A file's part in a line, still in terms of its own revisions. */
export interface FileTrack extends Omit<Line, 'tracks'> {
  start: Delta | undefined;
  deltas: Delta[];
}

/** `cvs import` checks one text in twice at the same moment: as 1.1, and as the first on the vendor branch. */
function isImport(point: Delta, first: Delta | undefined): boolean {
  return first?.number === '1.1.1.1' && !point.next && first.stamp === point.stamp && first.text.length === 0;
}

function defaultRevision({ history, context }: Archive): Delta | undefined {
  try {
    return select(history);
  } catch (error) {
    if (!(error instanceof RcsError) || error.code !== 'no-such-revision') throw error;
    context.warn(`the default branch ${history.file.branch} has no revision; the trunk is used`, history.name);
    return history.head;
  }
}

/** What a plain check-out has given over time, ending with what it gives now. */
function mainSequence(archive: Archive): Delta[] {
  const { history } = archive;
  const [root, ...later] = history.chain(history.head).reverse() as [Delta, ...Delta[]];
  // A vendor branch is the default until the first change on the trunk.
  const vendor = revisionsOn(history, `${root.number}.1`);
  const wasDefault = later[0] && isImport(root, vendor[0]);
  const imports = wasDefault ? vendor.filter((delta) => compareStamps(delta.stamp, later[0]!.stamp) < 0) : [];
  const sequence = [root, ...imports, ...later];

  const current = defaultRevision(archive)!;
  if (current === sequence.at(-1)) return sequence;
  const branch = withoutLastField(current.number);
  const onBranch = withoutLastField(branch) === history.head!.number ? revisionsOn(history, branch) : [current];
  return sequence.concat(onBranch.slice(0, onBranch.indexOf(current) + 1));
}

function branchTrack(history: History, branch: string, name: string, kind: Line['kind']): FileTrack | undefined {
  const deltas = revisionsOn(history, branch);
  const depth = fieldCount(branch);
  if (depth === 1) return deltas.length === 0 ? undefined : { name, kind, depth, start: deltas.at(-1), deltas: [] };
  const point = history.get(withoutLastField(branch));
  return point && { name, kind, depth, start: isImport(point, deltas[0]) ? undefined : point, deltas };
}

/** The trunk, and every branch and tag, of one file that has revisions. */
export function* fileTracks(archive: Archive): Generator<FileTrack> {
  const { history, context, file } = archive;
  yield { name: '', kind: 'trunk', depth: 0, start: undefined, deltas: mainSequence(archive) };

  const namedBranches = new Set<string>();
  for (const name of new Set(file.symbols.map((symbol) => symbol.name))) {
    const number = realNumber(history, history.symbol(name)!);
    const tagged = history.get(number);
    const track = isBranch(number)
      ? branchTrack(history, number, name, 'branch')
      : tagged && { name, kind: 'tag' as const, depth: Infinity, start: tagged, deltas: [] };
    namedBranches.add(number);
    if (track) yield track;
    else context.warn(`symbol ${name} names ${number}, which does not exist; the file is left out of it`, history.name);
  }
  for (const branch of file.deltas.flatMap((delta) => delta.branches.map(withoutLastField))) {
    if (!namedBranches.has(branch)) yield branchTrack(history, branch, `unlabeled-${branch}`, 'unnamed')!;
  }
}
