import type { ExportSummary } from '@commav/commands';
import { printable } from '../terminal/printable.js';
import type { Output } from '../terminal/output.js';
import { counted } from './wording.js';

export function printExportSummary(out: Output, directory: string, summary: ExportSummary): void {
  const { files, commits, madeUpCommits, mergeCommits, branches, tags, skipped } = summary;
  const lines = [
    `Exported ${counted(files, 'file')} into ${directory}.`,
    `commits: ${commits}${mergeCommits > 0 ? `, with ${counted(mergeCommits, 'merge')} of imports` : ''}`,
    `made-up commits: ${madeUpCommits}${madeUpCommits > 0 ? ' (git log --all --author=commav)' : ''}`,
    `refs: ${counted(branches, 'branch', 'branches')} and ${counted(tags, 'tag')}, each verified against the RCS files`,
    `skipped: ${skipped.length || 'nothing'}`,
    ...skipped.map(({ file, reason }) => `  ${file}: ${reason}`),
  ];
  for (const line of lines) out.text(`${printable(line)}\n`);
}
