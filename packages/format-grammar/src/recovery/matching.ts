// Brings nodes and texts together where some are missing, repeated or wrongly numbered.
import type { Delta, RcsFile } from '../model.js';
import type { RcsString } from '../rcs-string.js';
import { blankNode, giveText, UNREAD } from '../read-sections.js';
import type { Finding } from './fault.js';
import { dropSplicedTexts } from './holes.js';
import type { FoundText } from './texts.js';

export interface FoundNode {
  /** Its number is empty if that is unreadable. */
  delta: Delta;
  findings: Finding[];
}

function sameString(left: RcsString, right: RcsString): boolean {
  const [a, b] = [left.bytes, right.bytes];
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

function countBy(numbers: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return counts;
}

/**
 * If the links name one revision that lacks a node (or a text), and just one node (or text) fits nowhere, that is it.
 * Of two with one number, the misfit is the one that stands where the other list has the missing number.
 */
function renumber(own: { number: string }[], others: string[], linked: Set<string>): number | undefined {
  const [counts, otherSet] = [countBy(own.map(({ number }) => number)), new Set(others)];
  const missing = others.filter((number) => linked.has(number) && !counts.has(number));
  const isMisfit = ({ number }: { number: string }, index: number): boolean =>
    counts.get(number)! > 1 ? others[index] === missing[0] : !otherSet.has(number) && !linked.has(number);
  const misfits = own.filter(isMisfit);
  if (missing.length !== 1 || misfits.length !== 1) return undefined;
  misfits[0]!.number = missing[0]!;
  return own.indexOf(misfits[0]!);
}

function repairNumbers(file: RcsFile, nodes: FoundNode[], texts: FoundText[]): void {
  const deltas = nodes.map(({ delta }) => delta);
  const linked = new Set([file.head ?? '', ...deltas.flatMap(({ next, branches }) => [next ?? '', ...branches])]);
  linked.delete('');
  const repaired = (part: 'node' | 'log', number: string, offset = 0): Finding => ({
    part,
    offset,
    reason: `the number of revision ${number} is damaged`,
    remedy: 'took it from the links',
    isLossy: false,
  });
  const node =
    nodes[
      renumber(
        deltas,
        texts.map(({ number }) => number),
        linked,
      ) ?? -1
    ];
  node?.findings.push(repaired('node', node.delta.number, node.delta.offset));
  const text =
    texts[
      renumber(
        texts,
        deltas.map(({ number }) => number),
        linked,
      ) ?? -1
    ];
  if (!text || text.text === UNREAD) return;
  text.log.leadStart = -1;
  text.findings.push(repaired('log', text.number, text.offset));
}

/** Fills in the model's revisions. Returns the numbers of those that had only a text. */
export function matchUp(
  bytes: Uint8Array,
  file: RcsFile,
  nodes: FoundNode[],
  texts: FoundText[],
  findings: Finding[],
): string[] {
  repairNumbers(file, nodes, texts);
  dropSplicedTexts(
    bytes,
    texts,
    nodes.map(({ delta }) => delta).filter(({ number }) => number !== ''),
  );
  const byNumber = new Map<string, Delta>();
  const fieldsOf = (delta: Delta): string => JSON.stringify({ ...delta, offset: 0 });
  for (const { delta, findings: own } of nodes) {
    const { number: revision, offset = 0 } = delta;
    const first = byNumber.get(revision);
    if (revision === '') {
      findings.push({
        part: 'junk',
        offset,
        reason: "a revision's number is unreadable",
        remedy: 'left out that entry',
        isLossy: true,
      });
    } else if (first) {
      const reason = `revision ${revision} is listed twice`;
      findings.push({
        part: 'node',
        revision,
        offset,
        reason,
        code: 'duplicate-revision',
        remedy: 'kept the first entry',
        isLossy: fieldsOf(first) !== fieldsOf(delta),
      });
    } else {
      byNumber.set(revision, delta);
      for (const finding of own) findings.push({ ...finding, revision });
    }
  }

  const unlisted: string[] = [];
  for (const block of texts) {
    const { number: revision, offset, log, text } = block;
    for (const finding of block.findings) findings.push({ ...finding, revision: revision || undefined });
    if (text === UNREAD) continue;
    if (revision === '') {
      findings.push({
        part: 'junk',
        offset,
        reason: "a text's number is unreadable",
        remedy: 'left out that text',
        isLossy: true,
      });
      continue;
    }
    if (!byNumber.has(revision)) {
      byNumber.set(revision, blankNode(revision));
      unlisted.push(revision);
      const reason = `text for revision ${revision}, which is not listed`;
      findings.push({ part: 'node', revision, offset, reason, code: 'stray-text', remedy: 'listed it', isLossy: true });
    }
    const delta = byNumber.get(revision)!;
    if (delta.text === UNREAD) {
      giveText(delta, block);
      continue;
    }
    const isLossy = !sameString(delta.text, text) || !sameString(delta.log, log);
    const reason = `revision ${revision} has a second text`;
    findings.push({
      part: 'text',
      revision,
      offset,
      reason,
      code: 'duplicate-text',
      remedy: 'kept the first text',
      isLossy,
    });
  }
  file.deltas = [...byNumber.values()];
  return unlisted;
}
