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

  /** An edit script that replaces one to four lines anywhere, and so keeps the length. */
  script(lineCount: number): string {
    const places = new Set(Array.from({ length: 1 + this.random.below(4) }, () => 1 + this.random.below(lineCount)));
    return [...places]
      .sort((a, b) => a - b)
      .map((place) => `d${place} 1\na${place} 1\n${this.line()}`)
      .join('');
  }
}

export interface Shape {
  revisions: number;
  branches?: number;
  symbols?: number;
  isLocked?: boolean;
}

/** A `,v` file whose head is `lines`. Branches have one revision each, and are spread over the trunk. */
export function history(
  writer: Writer,
  lines: string[],
  { revisions, branches = 0, symbols = 0, isLocked }: Shape,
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
      branchNodes.push(node(fork, revisions + 1, [], ''));
      texts.push(text(fork, writer.script(lines.length)));
    }
  }
  const names = Array.from({ length: symbols }, (_, index) => `\n\tTAG_${index}:1.${1 + (index % revisions)}`).join('');
  const locks = isLocked ? `\n\tal:1.${revisions}` : '';
  const header = `head\t1.${revisions};\naccess;\nsymbols${names};\nlocks${locks}; strict;\ncomment\t@# @;\n\n`;
  return `${header}${trunkNodes.join('')}${branchNodes.reverse().join('')}\n\ndesc\n@@\n${texts.join('')}`;
}
