// A commit as `rcs timeline` and `rcs show` print it.
import type { ProjectCommit } from '@commav/commands';
import type { Paint } from '../terminal/color.js';
import { printable } from '../terminal/printable.js';
import { changeFields } from './file-changes.js';
import { isoDate } from './json.js';
import { localTime } from './wording.js';

function labelsOf({ branch, tags }: ProjectCommit, paint: Paint): string[] {
  const labels = [
    ...(branch === undefined ? [] : [paint('green', `branch: ${printable(branch)}`)]),
    ...tags.map((tag) => paint('magenta', `tag: ${printable(tag)}`)),
  ];
  return labels.length > 0 ? [`(${labels.join(', ')})`] : [];
}

function linesOf({ message }: ProjectCommit): string[] {
  return (message.trim() ? message.trimEnd() : '(no log message)').split(/\r?\n/).map(printable);
}

export function heading(commit: ProjectCommit, paint: Paint, zone: string | undefined): string {
  const { id, date, author } = commit;
  const facts = [
    paint('yellow', id),
    localTime(date, zone),
    paint('cyan', printable(author)),
    ...labelsOf(commit, paint),
  ];
  return `${facts.join('  ')}\n${linesOf(commit)
    .map((line) => `    ${line}\n`)
    .join('')}`;
}

/** The id, any branch and tags, and the first line of the log. */
export function oneLine(commit: ProjectCommit, paint: Paint): string {
  const subject = linesOf(commit).find((line) => line.trim());
  return `${[paint('yellow', commit.id), ...labelsOf(commit, paint), subject].join(' ')}\n`;
}

export function commitFields({ id, date, author, message, branch, tags, files }: ProjectCommit): object {
  return { id, date: isoDate(date), author, message, branch, tags, files: files.map(changeFields) };
}
