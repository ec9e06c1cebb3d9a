import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { parse, RcsString, recover, revive, serialize, serializeChunks, type RcsFile } from '../src/index.js';
import { SAMPLE } from './sample.js';

test('recover steps over a faulty part', () => {
  const { file, errors, lostTexts } = recover(Buffer.from(SAMPLE.replace('d1 1', 'd1 @1')));
  expect(errors.length).toBe(1);
  expect(lostTexts).toEqual(['1.1']);
  expect(String(file.deltas[2].log)).toBe('a@b\n');
});

const damaged = (): RcsFile => recover(Buffer.from(SAMPLE.replace('d1 1', 'd1 @1'))).file;
const MISSING = expect.objectContaining({ name: 'FormatError', code: 'missing-text' });

test.each<[string, (file: RcsFile) => RcsFile]>([
  ['the model', (file) => file],
  ['a clone', (file) => structuredClone(file)],
  ['JSON', (file) => JSON.parse(JSON.stringify(file))],
])('a lost text passes for no real one in %s', (_, copy) => {
  const file = copy(damaged());
  const { text } = revive(file).deltas.find(({ number }) => number === '1.1')!;
  expect(text.isLost).toBe(true);
  expect(() => text.bytes).toThrow(MISSING);
  expect(() => String(text)).toThrow('the text of revision 1.1 is lost');
  expect(() => serialize(file)).toThrow(MISSING);
  expect(() => serializeChunks(file)).toThrow(MISSING);
});

test('a lost text can be looked at in the console, and replaced', () => {
  const file = damaged();
  const delta = file.deltas.find(({ number }) => number === '1.1')!;
  expect(inspect(delta.text)).toBe('RcsString <lost>');
  delta.text = RcsString.from('d1 1\n');
  expect(String(parse(serialize(file)).deltas.find(({ number }) => number === '1.1')!.text)).toBe('d1 1\n');
});
