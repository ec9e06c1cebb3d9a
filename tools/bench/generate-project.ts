// A made-up CVS repository with the shape of a real one: most files are removed, and a few get most of the commits.
import { Writer } from './generate.js';

interface Change {
  commit: number;
  isDead?: boolean;
}

const [FILES, REMOVED_SHARE, COMMITS, SYMBOLS] = [1560, 901 / 1560, 4661, 93];

/** One revision of one file adds this text, and a later one removes it. */
export const NEEDLE = 'needle_in_history';

const commitOfSymbol = (index: number): number => Math.floor(((index + 1) * COMMITS) / (SYMBOLS + 1));

function stampOf(commit: number): string {
  return new Date(Date.UTC(2001, 0, 1, commit * 9)).toISOString().slice(0, 19).replace(/\D/g, '.');
}

function changesOf({ random }: Writer, isRemoved: boolean): Change[] {
  const first = random.chance(0.3) ? 0 : random.below(COMMITS * 0.8);
  const span = isRemoved ? 2 + random.below(COMMITS - first - 2) : COMMITS - first;
  const count = random.chance(0.05) ? 40 + random.below(120) : random.below(12);
  const commits = new Set([first, ...Array.from({ length: count }, () => first + random.below(span - 1))]);
  const changes: Change[] = [...commits].sort((a, b) => a - b).map((commit) => ({ commit }));
  return isRemoved ? [...changes, { commit: first + span, isDead: true }] : changes;
}

function fileWith(writer: Writer, changes: Change[], hasNeedle: boolean): string {
  const lineCount = 20 + writer.random.below(writer.random.chance(0.1) ? 3600 : 600);
  const symbols = Array.from({ length: SYMBOLS }, (_, index) => {
    const level = changes.findLastIndex(({ commit }) => commit <= commitOfSymbol(index)) + 1;
    if (level === 0 || changes[level - 1]!.isDead) return '';
    return index % 10 === 5 ? `\n\tBRANCH_${index}:1.${level}.0.${2 * index + 2}` : `\n\tRELEASE_${index}:1.${level}`;
  });
  const [nodes, texts] = [[] as string[], [] as string[]];
  for (let level = changes.length; level >= 1; level--) {
    const { commit, isDead } = changes[level - 1]!;
    const next = level > 1 ? `1.${level - 1}` : '';
    nodes.push(
      `\n1.${level}\ndate\t${stampOf(commit)};\tauthor user${commit % 7};\tstate ${isDead ? 'dead' : 'Exp'};\nbranches;\nnext\t${next};\n`,
    );
    const isHead = level === changes.length;
    let body = isHead ? ['/* $Id$ */\n', ...writer.lines(lineCount)].join('') : writer.script(lineCount, 12);
    if (changes[level]?.isDead) body = '';
    if (hasNeedle && level <= 2) body = `d2 1\na2 1\n${level === 2 ? NEEDLE : 'before'}\n`;
    texts.push(`\n\n1.${level}\nlog\n@Commit ${commit}, with a log of ordinary length.\n@\ntext\n@${body}@\n`);
  }
  const header = `head\t1.${changes.length};\naccess;\nsymbols${symbols.reverse().join('')};\nlocks; strict;\ncomment\t@# @;\n\n`;
  return `${header}${nodes.join('')}\n\ndesc\n@@\n${texts.join('')}`;
}

/** The module `root/m`, with a share of its 1,560 files. */
export function cvsProject(scale: number): Record<string, string> {
  const writer = new Writer(7);
  const files: Record<string, string> = { 'root/CVSROOT/config': '' };
  let lacksNeedle = true;
  for (let index = 0; index < FILES * scale; index++) {
    const isRemoved = writer.random.chance(REMOVED_SHARE);
    const changes = changesOf(writer, isRemoved);
    const hasNeedle: boolean = lacksNeedle && changes.length > 4;
    lacksNeedle &&= !hasNeedle;
    files[`root/m/d${index % 60}/${isRemoved ? 'Attic/' : ''}f${index}.c,v`] = fileWith(writer, changes, hasNeedle);
  }
  return files;
}
