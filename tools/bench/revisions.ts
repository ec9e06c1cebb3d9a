// The parser's entry `revisions`, warm, against the work that it cannot avoid and against a tenth of the revisions.
import { makeScript } from '@commav/delta-engine';
import { encodeText } from '@commav/format-grammar';
import { everyText, fromTexts, mapTexts, textOf, type NewRevision } from '@commav/format-grammar/revisions';
import { Random } from '../support/random.js';
import { median } from './measure.js';

const [REVISIONS, LINES] = [20_000, 200];

/** Each revision replaces one line. */
function revisions(count: number): (NewRevision & { text: Uint8Array })[] {
  const random = new Random(1);
  const lines = Array.from({ length: LINES }, (_, index) => `line ${index} of the first text\n`);
  return Array.from({ length: count }, (_, index) => {
    lines[random.below(LINES)] = `a line that revision ${index} has changed\n`;
    return { text: encodeText(lines.join('')), date: new Date(1e12 + index * 1000), author: 'al', log: 'Edit' };
  });
}

function time(work: () => unknown): number {
  const runs = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  return median(runs);
}

function timeAll(count: number): Record<'textOf' | 'everyText' | 'mapTexts' | 'fromTexts' | 'diffs', number> {
  const list = revisions(count);
  const file = fromTexts(list);
  return {
    textOf: time(() => textOf(file, '1.1')),
    everyText: time(() => Array.from(everyText(file), ({ text }) => text.length)),
    mapTexts: time(() => mapTexts(file, (text) => text.subarray(1))),
    fromTexts: time(() => fromTexts(list)),
    diffs: time(() => list.slice(1).map(({ text }, index) => makeScript(text, list[index]!.text))),
  };
}

export function raceRevisions(): [name: string, seconds: [ours: number, other: number]][] {
  const [full, tenth] = [timeAll(REVISIONS), timeAll(REVISIONS / 10)];
  return [
    ...(['textOf', 'everyText', 'mapTexts', 'fromTexts'] as const).map((name): [string, [number, number]] => [
      `${name}: 20,000 revisions, against 2,000`,
      [full[name], tenth[name]],
    ]),
    ['fromTexts: 20,000 revisions, against their diffs alone', [full.fromTexts, full.diffs]],
  ];
}
