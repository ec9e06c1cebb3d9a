import type { ExportSummary, GraftSummary } from '@commav/commands';
import { printable } from '../terminal/printable.js';
import type { Terminal } from '../terminal/terminal.js';
import { summedUp } from '../terminal/warnings.js';
import { windowsReaders } from './privacy.js';
import { counted } from './wording.js';

export function printExportSummary(
  { out, warnings }: Terminal,
  directory: string,
  summary: ExportSummary,
  privacy = 'only you can read what was written, since not everyone may read the RCS files',
): void {
  const { files, commits, madeUpCommits, mergeCommits, branches, tags, skipped, unmarkedBinaries, isPrivate } = summary;
  const entries = skipped.map(({ file, reason }) => ({ file, message: reason }));
  const readers = windowsReaders();
  const lines = [
    `Exported ${counted(files, 'file')} into ${directory}.`,
    `commits: ${commits}${mergeCommits > 0 ? `, with ${counted(mergeCommits, 'merge')} of imports` : ''}`,
    `made-up commits: ${madeUpCommits}${madeUpCommits > 0 ? ' (git log --all --author=commav)' : ''}`,
    `refs: ${counted(branches, 'branch', 'branches')} and ${counted(tags, 'tag')}, each verified against the RCS files`,
    ...(unmarkedBinaries.length > 0
      ? [`binary, though not marked so: ${counted(unmarkedBinaries.length, 'file')}, kept byte for byte`]
      : []),
    ...(isPrivate ? [`private: ${privacy}`] : []),
    ...(readers ? [`permissions: ${readers}`] : []),
    `skipped: ${skipped.length || 'nothing'}`,
    ...(warnings.listsAll ? entries : summedUp(entries)).map(({ file, message }) => `  ${file}: ${message}`),
  ];
  for (const line of lines) out.text(`${printable(line)}\n`);
}

export function printGraftSummary(terminal: Terminal, directory: string, summary: GraftSummary): void {
  printExportSummary(
    terminal,
    directory,
    summary,
    'the repository is as private as the RCS files, but a push or a clone may not be',
  );
  const { root, parent, match, namespace } = summary;
  const { same, different, onlyInGit, onlyInHistory } = match;
  const total = same + different + onlyInGit + onlyInHistory;
  terminal.out
    .text(`graft: the root commit ${root.slice(0, 12)} now follows ${parent.slice(0, 12)}; the old branches and tags are under ${namespace}
match: ${same} of ${counted(total, 'file')} (${Math.floor((100 * same) / (total || 1))}%); ${different} different, ${onlyInGit} only in Git, ${onlyInHistory} only in the history

To share it, push these refs. Others then run the same command with "fetch" for "push":
  git push origin 'refs/replace/*:refs/replace/*' '${namespace}/*:${namespace}/*'
To undo it:
  git replace -d ${root}
  git for-each-ref --format='delete %(refname)' ${namespace} | git update-ref --stdin
To make it permanent, which gives every later commit a new id:
  git filter-branch --tag-name-filter cat -- --branches --tags
`);
}
