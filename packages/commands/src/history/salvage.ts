// Grammar, tree and texts: finds what is wrong, and leaves in the model only what can be rebuilt with certainty.
import { countScriptLines, ScriptError } from '@commav/delta-engine';
import {
  checkTree,
  expectedLinks,
  lineAt,
  meantStamp,
  recover,
  type Delta,
  type RcsFile,
  type Recovery,
} from '@commav/format-grammar';
import {
  everyText,
  hasUnsortedBranches,
  misplacedRevision,
  sourceInMemory,
  treeOrder,
} from '@commav/format-grammar/revisions/internal';
import { stampDate } from '../base/stamps.js';
import { History } from './history.js';
import { MOST_LOCATED, type Problem } from '../base/problem.js';
import { doubtAboutRelinking, storedLinks } from './relinking.js';

export interface Salvage {
  file: RcsFile;
  problems: Problem[];
  /** Revisions that cannot be rebuilt, and are no longer in the model. */
  lost: string[];
  /** False if nothing is left that is worth writing. */
  isRepairable: boolean;
}

function looksLikeScript(delta: Delta): boolean {
  try {
    countScriptLines(delta.text.bytes);
    return true;
  } catch (error) {
    if (error instanceof ScriptError) return false;
    throw error;
  }
}

/**
 * Revisions that a link names, that are gone altogether, and that would fit exactly there.
 * What lies beyond one cannot be rebuilt. A link that fits nowhere is only a wrong number.
 */
function vanishedRevisions({ deltas }: RcsFile): string[] {
  const numbers = new Set(deltas.map((delta) => delta.number));
  const dangling = deltas.flatMap((from) =>
    [...(from.next ? [from.next] : []), ...from.branches]
      .filter((target) => !numbers.has(target))
      .map((target) => ({ from, target })),
  );
  const { links } = expectedLinks([...numbers, ...new Set(dangling.map(({ target }) => target))]);
  return dangling
    .filter(
      ({ from, target }) =>
        links.get(from.number)?.next === target || links.get(from.number)?.branches.includes(target),
    )
    .map(({ target }) => target);
}

/** Links the revisions as their numbers call for, and drops all that is reached only through an unusable one. */
function relink(file: RcsFile, unusable: Set<string>): void {
  const byNumber = new Map(file.deltas.map((delta) => [delta.number, delta]));
  const { head, links } = expectedLinks([...new Set([...byNumber.keys(), ...unusable])]);
  const isUsable = (number: string | undefined): number is string => number !== undefined && !unusable.has(number);
  file.head = isUsable(head) ? head : undefined;
  file.deltas = [];
  for (const pending = isUsable(head) ? [head] : []; pending.length > 0;) {
    const delta = byNumber.get(pending.pop()!)!;
    const { next, branches } = links.get(delta.number)!;
    delta.next = isUsable(next) ? next : undefined;
    delta.branches = branches.filter(isUsable);
    file.deltas.push(delta);
    for (const target of delta.branches) pending.push(target);
    if (delta.next) pending.push(delta.next);
  }
}

/** If the head field is wrong and the highest revision's text reads as an edit script, the real head is gone. */
function vanishedHead(file: RcsFile): string[] {
  const { head } = expectedLinks(file.deltas.map((delta) => delta.number));
  const top = file.deltas.find((delta) => delta.number === head);
  return top && head !== file.head && !top.text.isLost && looksLikeScript(top) ? [top.number] : [];
}

function grammarProblems({ faults, lostTexts }: Recovery): Problem[] {
  const lines = new Map(faults.map(({ revision, error }) => [revision, error.line]));
  return [
    ...faults
      .filter(({ error }) => error.code !== 'missing-text')
      .map(({ error, revision, remedy, isLossy }): Problem => ({
        kind: 'grammar',
        // Faults of syntax are too unlike for one to stand for another.
        code: error.code === 'syntax' ? undefined : error.code,
        severity: 'error',
        message: error.reason,
        line: error.line,
        revision,
        repair: remedy,
        lossy: isLossy,
      })),
    ...lostTexts.map((revision): Problem => ({
      kind: 'text',
      code: 'lost-text',
      severity: 'error',
      message: `revision ${revision} has no readable text`,
      revision,
      line: lines.get(revision) ?? faults.at(-1)?.error.line,
      repair: 'removed the revision',
      lossy: true,
    })),
  ];
}

/** The grammar needs a date and an author, so those that are lost have to be made up. */
function fillInNodes({ file, faults }: Recovery): Problem[] {
  const damaged = new Set(faults.flatMap(({ part, revision }) => (part === 'node' ? [revision] : [])));
  const isDated = (delta: Delta): boolean => stampDate(meantStamp(delta)) !== undefined;
  return file.deltas.flatMap((delta, index): Problem[] => {
    if (!damaged.has(delta.number)) return [];
    const madeUp: [what: string, repair: string][] = [];
    if (delta.stamp === '') {
      const neighbour = file.deltas.slice(index).find(isDated) ?? file.deltas.findLast(isDated);
      delta.stamp = neighbour ? meantStamp(neighbour) : '70.01.01.00.00.00';
      madeUp.push(['date', neighbour ? `gave it that of revision ${neighbour.number}` : 'made it 1970']);
    }
    if (delta.author === '') madeUp.push(['author', `made it "${(delta.author = 'unknown')}"`]);
    if (delta.state === '') madeUp.push(['state', `made it "${(delta.state = 'Exp')}"`]);
    const { number: revision } = delta;
    return madeUp.map(([what, repair]) => ({
      kind: 'grammar',
      code: `lost-${what}`,
      severity: 'error',
      message: `the ${what} of revision ${revision} is lost`,
      revision,
      repair,
      lossy: true,
    }));
  });
}

/** Relinking repairs both kinds, so the first of each is enough to report. */
function orderProblems({ deltas }: RcsFile, bytes: Uint8Array): Problem[] {
  const found = [
    [misplacedRevision(deltas), 'is listed out of order'],
    [deltas.find(hasUnsortedBranches), 'lists its branches out of order'],
  ] as const;
  return found.flatMap(([delta, fault]): Problem[] => {
    if (!delta) return [];
    const { number: revision, offset = 0 } = delta;
    const message = `revision ${revision} ${fault}, which GNU RCS refuses`;
    const [line, repair] = [lineAt(bytes, offset), 'put the list in order'];
    return [{ kind: 'compatibility', code: 'revision-order', severity: 'warning', message, revision, line, repair }];
  });
}

export function salvage(bytes: Uint8Array, name: string): Salvage {
  const recovery = recover(bytes);
  const { file, lostNodes, lostTexts } = recovery;
  const problems = grammarProblems(recovery);
  const links = storedLinks(file);
  const offsets = new Map(file.deltas.map((delta) => [delta.number, delta.offset]));
  // A revision without a node has no links; that is reported once already.
  const nodeless = new Set(lostNodes);
  const treeProblems = checkTree(file).filter((problem) => !nodeless.has(problem.revision ?? ''));
  for (const [index, { code, message, revision }] of treeProblems.entries()) {
    const line = index < MOST_LOCATED ? lineAt(bytes, offsets.get(revision ?? '') ?? 0) : undefined;
    problems.push({
      kind: 'tree',
      code,
      severity: 'error',
      message,
      revision,
      line,
      repair: 'relinked the revisions by their numbers',
    });
  }

  if (treeProblems.length + lostNodes.length === 0) problems.push(...orderProblems(file, bytes));

  const known = [...offsets.keys(), ...vanishedRevisions(file)];
  const unusable = new Set([...lostTexts, ...known.slice(offsets.size), ...vanishedHead(file)]);
  relink(file, unusable);
  const texts = everyText(new History(file, name, sourceInMemory(bytes)), ({ number }, { reason, line }) => {
    unusable.add(number);
    problems.push({
      kind: 'text',
      code: 'bad-script',
      severity: 'error',
      message: `revision ${number} cannot be rebuilt: ${reason}`,
      revision: number,
      line,
      repair: 'removed the revision',
      lossy: true,
    });
  });
  while (!texts.next().done);
  relink(file, unusable);
  file.deltas = treeOrder(file);
  const relinked = problems.filter(({ kind }) => kind === 'tree');
  const doubt = relinked.length > 0 && doubtAboutRelinking(links, new History(file));
  for (const problem of doubt ? relinked : []) {
    Object.assign(problem, { repair: `${problem.repair}, which is a guess: ${doubt}`, lossy: true });
  }
  for (const problem of fillInNodes(recovery)) problems.push(problem);

  const kept = new Set(file.deltas.map((delta) => delta.number));
  const isRepairable = kept.size > 0 || (known.length === 0 && recovery.errors.length === 0);
  return { file, problems, lost: [...new Set(known)].filter((number) => !kept.has(number)), isRepairable };
}
