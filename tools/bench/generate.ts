// Made-up texts and histories. They are written here from first principles, so that neither side's code shapes them.
import { Random } from '../support/random.js';

const REPEATS = ['\n', '\n', '}\n', '{\n', '    }\n', '    return;\n'];

/** Lines of about 33 bytes on average, a quarter of them repeats. */
export class Writer {
  readonly random: Random;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  line(): string {
    const { random } = this;
    if (random.chance(0.25)) return random.pick(REPEATS);
    return `    value_${random.below(1e9).toString(36)} = compute(${random.below(1e9)}, n);\n`;
  }

  lines(count: number): string[] {
    return Array.from({ length: count }, () => this.line());
  }

  changed(lines: string[], share: number): string[] {
    return lines.map((line) => (this.random.chance(share) ? this.line() : line));
  }

  /** An edit script that replaces a few lines anywhere, and so keeps the length. */
  script(lineCount: number, most = 4): string {
    const places = new Set(Array.from({ length: 1 + this.random.below(most) }, () => 1 + this.random.below(lineCount)));
    return [...places]
      .sort((a, b) => a - b)
      .map((place) => `d${place} 1\na${place} 1\n${this.line()}`)
      .join('');
  }
}

export interface Shape {
  revisions: number;
  branches?: number;
  /** How many revisions each branch has. Default: 1. */
  branchDepth?: number;
  symbols?: number;
  isLocked?: boolean;
}

/** A `,v` file whose head is `lines`. Branches are spread over the trunk. */
export function history(
  writer: Writer,
  lines: string[],
  { revisions, branches = 0, branchDepth = 1, symbols = 0, isLocked }: Shape,
): string {
  const node = (number: string, hour: number, forks: string[], next: string): string => {
    const stamp = new Date(Date.UTC(2001, 0, 1, hour)).toISOString().slice(0, 19).replace(/\D/g, '.');
    return `\n${number}\ndate\t${stamp};\tauthor al;\tstate Exp;\nbranches${forks.map((fork) => `\n\t${fork}`).join('')};\nnext\t${next};\n`;
  };
  const text = (number: string, body: string): string => `\n\n${number}\nlog\n@Change ${number}\n@\ntext\n@${body}@\n`;
  const trunkNodes: string[] = [];
  const branchNodes: string[] = [];
  const texts: string[] = [];
  for (let level = revisions; level >= 1; level--) {
    const number = `1.${level}`;
    const forkCount = Math.floor(branches / revisions) + Number(level <= branches % revisions);
    const forks = Array.from({ length: forkCount }, (_, index) => `${number}.${index + 1}.1`);
    trunkNodes.push(node(number, level, forks, level > 1 ? `1.${level - 1}` : ''));
    texts.push(text(number, level === revisions ? lines.join('') : writer.script(lines.length)));
    for (const fork of forks.toReversed()) {
      const numbers = Array.from({ length: branchDepth }, (_, index) => fork.replace(/1$/, `${index + 1}`));
      branchNodes.push(
        numbers.map((each, index) => node(each, revisions + 1 + index, [], numbers[index + 1] ?? '')).join(''),
      );
      for (const each of numbers) texts.push(text(each, writer.script(lines.length)));
    }
  }
  const names = Array.from({ length: symbols }, (_, index) => `\n\tTAG_${index}:1.${1 + (index % revisions)}`).join('');
  const locks = isLocked ? `\n\tal:1.${revisions}` : '';
  const header = `head\t1.${revisions};\naccess;\nsymbols${names};\nlocks${locks}; strict;\ncomment\t@# @;\n\n`;
  return `${header}${trunkNodes.join('')}${branchNodes.reverse().join('')}\n\ndesc\n@@\n${texts.join('')}`;
}

/**
 * One file of a CVS project with 50 branches, in which each file is changed 10 times on the trunk and on two of the
 * branches. `tags` are spread over the trunk's whole life, as nightly builds leave them.
 */
export function taggedHistory(writer: Writer, tags: number): string {
  const [COMMITS, BRANCHES] = [1000, 50];
  const { random } = writer;
  const commits = [...new Set([0, ...Array.from({ length: 9 }, () => 1 + random.below(COMMITS - 1))])].sort(
    (a, b) => a - b,
  );
  const levelAt = (commit: number): number => commits.findLastIndex((each) => each <= commit) + 1;
  const symbols: [commit: number, text: string][] = [];
  for (let tag = 0; tag < tags; tag++) {
    const commit = Math.floor((tag * COMMITS) / tags);
    symbols.push([commit, `BUILD_${tag}:1.${levelAt(commit)}`]);
  }
  const changedOn = new Set([random.below(BRANCHES), random.below(BRANCHES)]);
  const forks: { level: number; number: string; commit: number }[] = [];
  for (let branch = 0; branch < BRANCHES; branch++) {
    const commit = (branch * COMMITS) / BRANCHES;
    const level = levelAt(commit);
    symbols.push([commit, `BRANCH_${branch}:1.${level}.0.${2 * branch + 2}`]);
    if (changedOn.has(branch)) forks.push({ level, number: `1.${level}.${2 * branch + 2}.1`, commit: commit + 0.5 });
  }

  const node = (number: string, commit: number, branches: string[], next: string): string => {
    const stamp = new Date(Date.UTC(2001, 0, 1, commit * 2)).toISOString().slice(0, 19).replace(/\D/g, '.');
    return `\n${number}\ndate\t${stamp};\tauthor al;\tstate Exp;\nbranches${branches.map((first) => `\n\t${first}`).join('')};\nnext\t${next};\n`;
  };
  const text = (number: string, commit: number, body: string): string =>
    `\n\n${number}\nlog\n@Commit ${commit}\n@\ntext\n@${body}@\n`;
  const [nodes, texts] = [[] as string[], [] as string[]];
  for (let level = commits.length; level >= 1; level--) {
    const own = forks.filter((fork) => fork.level === level);
    nodes.push(
      node(
        `1.${level}`,
        commits[level - 1]!,
        own.map(({ number }) => number),
        level > 1 ? `1.${level - 1}` : '',
      ),
    );
    texts.push(
      text(`1.${level}`, commits[level - 1]!, level === commits.length ? writer.lines(20).join('') : writer.script(20)),
    );
    for (const { number, commit } of own) texts.push(text(number, commit, writer.script(20)));
  }
  for (const { number, commit } of forks) nodes.push(node(number, commit, [], ''));
  const names = symbols
    .sort(([a], [b]) => a - b)
    .reverse()
    .map(([, symbol]) => `\n\t${symbol}`);
  return `head\t1.${commits.length};\naccess;\nsymbols${names.join('')};\nlocks; strict;\ncomment\t@# @;\n\n${nodes.join('')}\n\ndesc\n@@\n${texts.join('')}`;
}
