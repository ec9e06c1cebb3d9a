import { describe, expect, test } from 'vitest';
import { formatDiff, mergeTexts } from '../src/index.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const string = (content) => Buffer.from(content).toString('latin1');
describe('by words', () => {
  const merge = (...texts) => mergeTexts(...texts.map(bytes), { words: true });
  const wordDiff = (...texts) => string(formatDiff(...texts.map(bytes), { format: 'words' }).output).split('@@\n')[1];

  test('changes to different words merge, even neighbours, in any encoding', () => {
    const { text, conflicts } = merge(
      'a slow brown constructor \xe0 x\n',
      'a quick brown constructor \xe0 x\n',
      'a quick red constructor \xe0 y\n',
    );
    expect(string(text)).toBe('a slow red constructor \xe0 y\n');
    expect(conflicts).toBe(0);
  });

  test('changes to one word stay a line conflict', () => {
    expect(string(merge('a b\n', 'a c\n', 'a d\n').text)).toBe('<<<<<<< mine\na b\n=======\na d\n>>>>>>> theirs\n');
  });

  test('a word diff marks words, and whole lines that come or go', () => {
    expect(wordDiff('the quick brown fox\nsame\ngone\n', 'the slow brown dog\nsame\n')).toBe(
      'the [-quick-]{+slow+} brown [-fox-]{+dog+}\nsame\n[-gone-]\n',
    );
  });

  test('an oversized region stays a conflict or a line diff', () => {
    const words = (prefix) => Array.from({ length: 20_000 }, (_, index) => prefix + index).join(' ');
    expect(merge(`A ${words('w')} z\n`, `a ${words('w')} z\n`, `a ${words('w')} Z\n`).conflicts).toBe(1);
    expect(wordDiff(`${words('a')}\n`, `${words('b')}\n`)).toBe(`[-${words('a')}-]\n{+${words('b')}+}\n`);
  });
});
