// Models of `,v` files with branches, for the tests of the parser.
import { administer, checkIn, memoryFileSystem } from '@commav/commands';
import { Random } from './random.js';

export interface MadeHistory {
  bytes: Uint8Array;
  /** Each revision's text, in the order of the check-ins. */
  texts: Map<string, string>;
}

const LINES = ['a\n', 'b\n', 'secret\n', '@\n', 'x@@y\n', '\n', 'd1 1\n', 'é\r\n', 'a1 1\n'];

function edited(text: string, random: Random): string {
  const lines = text.split(/(?<=\n)/).filter((line) => line.endsWith('\n'));
  for (let count = random.below(4); count > 0; count--) {
    lines.splice(
      random.below(lines.length + 1),
      random.below(3),
      ...[random.pick(LINES), random.pick(LINES)].slice(random.below(3)),
    );
  }
  return lines.join('') + (random.below(5) === 0 ? 'unended' : '');
}

/** Checks in random texts under the given numbers, a day apart from 2020-01-01 on. */
export async function historyWith(numbers: string[], seed: number): Promise<MadeHistory> {
  const [fs, random, texts] = [memoryFileSystem(), new Random(seed), new Map<string, string>()];
  let content = 'a\nsecret\nb\n';
  for (const [index, revision] of numbers.entries()) {
    content = edited(content, random);
    const date = new Date(Date.UTC(2020, 0, index + 1, 12));
    const options = { fs, user: 'al', revision, content, date, message: 'Edit', force: true };
    await checkIn('f', { ...options, keywordMode: 'o' });
    if (index === 0) await administer('f', [{ type: 'strict', strict: false }], { fs, user: 'al' });
    texts.set(revision, content);
  }
  return { bytes: fs.get('f,v')!, texts };
}
