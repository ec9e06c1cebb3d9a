import fc from 'fast-check';
import { diff3Merge } from 'node-diff3';
import { describe, expect, test } from 'vitest';
import { mergeTexts } from '../src/index.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const string = (content) => Buffer.from(content).toString('latin1');
const join = (lines) => bytes(lines.map((line) => `${line}\n`).join(''));
describe('merging', () => {
  test('it agrees with node-diff3 where lines are unique', () => {
    const edits = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'keep', 'drop', 'change', 'insert'), {
      minLength: 15,
      maxLength: 15,
    });
    const edited = (steps, side) =>
      steps.flatMap(
        (step, line) =>
          ({ keep: [`${line}`], drop: [], change: [side + line], insert: [side + line, `${line}`] })[step],
      );
    fc.assert(
      fc.property(edits, edits, (left, right) => {
        const [mine, base, theirs] = [edited(left, 'm'), left.map((_, line) => `${line}`), edited(right, 't')];
        const expected = diff3Merge(mine, base, theirs).flatMap(
          ({ ok, conflict }) => ok ?? ['<<<<<<< mine', ...conflict.a, '=======', ...conflict.b, '>>>>>>> theirs'],
        );
        expect(string(mergeTexts(join(mine), join(base), join(theirs)).text)).toBe(string(join(expected)));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('markers start a new line', () => {
    expect(string(mergeTexts(bytes('x'), bytes('a'), bytes('y')).text)).toBe(
      '<<<<<<< mine\nx\n=======\ny\n>>>>>>> theirs\n',
    );
  });
});
