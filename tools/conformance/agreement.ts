// npm run agreement [-- REPOSITORY]: how often our diffs and merges equal GNU's, on the edits in a Git history.
import { execFileSync } from 'node:child_process';
import { applyScript, countScriptLines, makeScript, mergeTexts } from '@commav/delta-engine';
import { requireGnuBin, ROOT } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';

const git = (...args: string[]): Buffer =>
  execFileSync('git', ['-C', process.argv[2] ?? ROOT, ...args], { maxBuffer: 1 << 30 });

/** Each file's successive versions, oldest first. */
function histories(): Buffer[][] {
  const blobs = new Map<string, string[]>();
  const changes = git(
    'log',
    '--reverse',
    '--first-parent',
    '--raw',
    '--no-abbrev',
    '--no-renames',
    '--format=',
  ).toString();
  for (const [, blob = '', file = ''] of changes.matchAll(/^:\S+ 100\S+ \S+ (\S+) [AM]\t(.*)$/gm)) {
    blobs.set(file, [...(blobs.get(file) ?? []), blob]);
  }
  return [...blobs.values()]
    .filter((list) => list.length > 1)
    .map((list) => list.map((blob) => git('cat-file', 'blob', blob)));
}

function changedLines(script: Uint8Array): number {
  const { added, deleted } = countScriptLines(script);
  return added + deleted;
}

const sandbox = new Sandbox(requireGnuBin());
const tally = { scripts: 0, sameScripts: 0, shorterScripts: 0, merges: 0, sameMerges: 0 };

function gnuOutput(command: string, texts: Record<string, Buffer>): Buffer {
  for (const [name, text] of Object.entries(texts)) sandbox.write(name, text);
  return Buffer.from(sandbox.run(command).stdout, 'latin1');
}

function compareScripts(source: Buffer, target: Buffer): void {
  const ours = makeScript(source, target);
  if (!target.equals(applyScript(source, ours))) throw new Error('a script does not rebuild its target');
  const theirs = gnuOutput('diff -an source target', { source, target });
  tally.scripts++;
  if (theirs.equals(ours)) tally.sameScripts++;
  else if (changedLines(ours) < changedLines(theirs)) tally.shorterScripts++;
}

for (const versions of histories()) {
  versions.forEach((base, index) => {
    const [mine, theirs] = [versions[index - 1], versions[index + 1]];
    if (mine) compareScripts(base, mine);
    if (theirs) compareScripts(base, theirs);
    if (!mine || !theirs) return;
    // Undoing one edit and making the next are two real changes to the version between them.
    tally.merges++;
    if (gnuOutput('merge -p mine base theirs', { mine, base, theirs }).equals(mergeTexts(mine, base, theirs).text)) {
      tally.sameMerges++;
    }
  });
}
sandbox.remove();

const share = (part: number, whole: number): string => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;
console.log(
  `scripts identical: ${share(tally.sameScripts, tally.scripts)}; of the others, ${tally.shorterScripts} are shorter than GNU's`,
);
console.log(`merges identical: ${share(tally.sameMerges, tally.merges)}`);
