import type { BareLogEntry, LazyLog, LogHeader } from '@commav/commands';
import { decodeText, type RcsString } from '@commav/format-grammar';
import { withoutLastField } from '@commav/revnum';
import type { Output } from '../terminal/output.js';

export interface LogLayout {
  /** `header` is `-h`, and `description` is `-t`. */
  extent: 'header' | 'description' | 'all';
  omitsSymbols: boolean;
  /** No revision was picked out, in which case GNU's log misses some. */
  isUnfiltered: boolean;
  /** The layout of RCS 3 and 4. */
  isOld: boolean;
}

const FILE_END = `${'='.repeat(77)}\n`;

function printHeader(out: Output, log: LogHeader, omitsSymbols: boolean): void {
  const spaced = (value: string | undefined): string => (value ? ` ${value}` : '');
  out.text(
    `\nRCS file: ${log.rcsFile}\nWorking file: ${log.workingFile}\nhead:${spaced(log.head)}\nbranch:${spaced(log.branch)}`,
  );
  out.text(`\nlocks:${log.strict ? ' strict' : ''}`);
  for (const { login, revision } of log.locks) out.text(`\n\t${login}: ${revision}`);
  out.text('\naccess list:');
  for (const login of log.access) out.text(`\n\t${login}`);
  if (!omitsSymbols) {
    out.text('\nsymbolic names:');
    for (const { name, number } of log.symbols) out.text(`\n\t${name}: ${number}`);
  }
  out.text(`\nkeyword substitution: ${log.keywordMode}`);
}

function printOldHeader(out: Output, log: LogHeader, omitsSymbols: boolean): void {
  const spaced = (value: string | undefined): string => (value ? ` ${value}` : '');
  out.text(`\nRCS file:        ${log.rcsFile};   Working file:    ${log.workingFile}`);
  out.text(`\nhead:           ${spaced(log.head)}\nbranch:         ${spaced(log.branch)}\nlocks:         `);
  for (const { login, revision } of log.locks) out.text(`  ${login}: ${revision};`);
  if (log.strict) out.text(log.locks.length > 0 ? '  strict' : '  ;  strict');
  out.text('\naccess list:   ');
  for (const login of log.access) out.text(`  ${login}`);
  if (!omitsSymbols) {
    out.text('\nsymbolic names:');
    for (const { name, number } of log.symbols) out.text(`  ${name}: ${number};`);
  }
  out.text(`\ncomment leader:  "${decodeText(log.commentLeader.bytes)}"`);
  if (log.keywordMode !== 'kv') out.text(`\nkeyword substitution: ${log.keywordMode}`);
}

function printEnded(out: Output, value: RcsString): void {
  const { bytes } = value;
  out.bytes(bytes);
  if (bytes.length > 0 && bytes[bytes.length - 1] !== 10) out.text('\n');
}

/** Piece by piece, since joining the pieces first would make garbage for every revision. */
function printEntry(out: Output, entry: BareLogEntry, isOld: boolean): void {
  const { lines, locker, branches, commitId } = entry;
  out.text('----------------------------\nrevision ');
  out.text(entry.revision);
  if (isOld) out.text('        ');
  if (locker) out.text(`${isOld ? '' : '\t'}locked by: ${locker};`);
  out.text('\ndate: ');
  out.text(entry.shownDate);
  out.text(';  author: ');
  out.text(entry.author);
  out.text(';  state: ');
  out.text(entry.state);
  out.text(!lines ? ';' : isOld ? ';  lines added/del: ' : ';  lines: +');
  if (lines) out.text(`${lines.added}${isOld ? '/' : ' -'}${lines.deleted}`);
  if (branches.length > 0) out.text(`\nbranches:${branches.map((branch) => `  ${branch};`).join('')}`);
  if (commitId) out.text(`${lines ? ';' : ''} commitid: ${commitId}`);
  out.text(entry.log.length > 0 ? '\n' : '\n*** empty log message ***\n');
  printEnded(out, entry.log);
}

/**
 * GNU's `rlog` counts, but does not list, the branches that grow from any but the first branch of a revision.
 * The test must be given all revisions, in log order.
 */
function listedByGnu(): (entry: BareLogEntry) => boolean {
  const barren = new Set<string>();
  const hidden = new Set<string>();
  return ({ revision, branches }) => {
    if (branches.length === 0 && hidden.size === 0) return true;
    const own = withoutLastField(revision);
    branches.forEach((branch, index) => {
      if (barren.has(own) || hidden.has(own)) hidden.add(branch);
      else if (index > 0) barren.add(branch);
    });
    return !hidden.has(own);
  };
}

/** The classic output of `rlog`. Returns how many revisions it has left out. */
export function printLog(out: Output, log: LazyLog, { extent, omitsSymbols, isUnfiltered, isOld }: LogLayout): number {
  (isOld ? printOldHeader : printHeader)(out, log, omitsSymbols);
  const selected = extent === 'all' && log.head ? `;\tselected revisions: ${log.selectedRevisions}` : '';
  out.text(`\ntotal revisions: ${log.totalRevisions}${selected}\n`);
  if (extent !== 'header') {
    out.text('description:\n');
    printEnded(out, log.description);
  }
  const isListed = isUnfiltered ? listedByGnu() : () => true;
  let unlisted = 0;
  for (const entry of log.entries()) {
    if (isListed(entry)) printEntry(out, entry, isOld);
    else unlisted++;
  }
  out.text(FILE_END);
  return unlisted;
}
