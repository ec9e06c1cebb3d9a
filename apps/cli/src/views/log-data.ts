// The log for scripts: JSON and templates.
import type { LogEntry, LogResult } from '@commav/commands';
import { decodeText } from '@commav/format-grammar';
import { compileTemplate } from '@commav/command-line';
import { cvsBranch } from '@commav/revnum';
import type { Output } from '../terminal/output.js';
import { isoDate, type JsonArray } from './json.js';

/** The symbolic names of each revision and branch. */
export function namesByNumber({ symbols }: LogResult): (number: string) => string[] {
  const names = new Map<string, string[]>();
  for (const { name, number } of symbols) {
    const key = cvsBranch(number) ?? number;
    names.set(key, names.get(key) ?? []);
    names.get(key)!.push(name);
  }
  return (number) => names.get(number) ?? [];
}

export function addLogJson(array: JsonArray, log: LogResult): void {
  const { workingFile: file, rcsFile, head, branch, strict, locks, access, symbols, keywordMode, totalRevisions } = log;
  const description = String(log.description).replace(/\n$/, '');
  const namesOf = namesByNumber(log);
  function* revisions(): Generator<object> {
    for (const { revision, date, author, state, parent, branches, lines, locker, commitId, message } of log.revisions) {
      yield {
        revision,
        date: isoDate(date),
        author,
        state,
        parent,
        branches,
        symbols: namesOf(revision),
        lines,
        locker,
        commitId,
        message,
      };
    }
  }
  array.add({ file, rcsFile, head, branch, strict, locks, access, symbols, keywordMode, description, totalRevisions }, [
    'revisions',
    revisions(),
  ]);
}

interface Row {
  log: LogResult;
  entry: LogEntry;
  namesOf(number: string): string[];
}

/** In the log's own bytes, unlike `message`. */
function messageOf({ entry }: Row): string {
  return entry.message && decodeText(entry.log.bytes).replace(/\n$/, '');
}

const FIELDS: Record<string, (row: Row) => string> = {
  file: ({ log }) => log.workingFile,
  rcsFile: ({ log }) => log.rcsFile,
  head: ({ log }) => log.head ?? '',
  revision: ({ entry }) => entry.revision,
  date: ({ entry }) => isoDate(entry.date) ?? '',
  shownDate: ({ entry }) => entry.shownDate,
  author: ({ entry }) => entry.author,
  state: ({ entry }) => entry.state,
  locker: ({ entry }) => entry.locker ?? '',
  parent: ({ entry }) => entry.parent ?? '',
  branches: ({ entry }) => entry.branches.join(','),
  symbols: ({ entry, namesOf }) => namesOf(entry.revision).join(','),
  added: ({ entry }) => String(entry.lines?.added ?? ''),
  deleted: ({ entry }) => String(entry.lines?.deleted ?? ''),
  commitId: ({ entry }) => entry.commitId ?? '',
  subject: (row) => messageOf(row).split('\n', 1)[0]!,
  message: messageOf,
};

export type LogPrinter = (out: Output, log: LogResult) => void;

export function templatePrinter(template: string): LogPrinter {
  const line = compileTemplate(template, FIELDS);
  return (out, log) => {
    const namesOf = namesByNumber(log);
    for (const entry of log.revisions) out.text(line({ log, entry, namesOf }));
  };
}
