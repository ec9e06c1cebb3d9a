import { readdirSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { findCorpus, lacks } from '../../../tools/support/programs.js';
import { parse, recover, serialize } from '../src/index.js';
import { read, SAMPLE, write } from './sample.js';

const COPIES = [structuredClone, (file) => JSON.parse(JSON.stringify(file))];

test.each(COPIES)('a copied model gives the same bytes, way %#', (copy) => {
  const source = SAMPLE.replace('about', 'caf\xe9 caf\xc3\xa9');
  expect(write(copy(read(source)))).toBe(source);
});

const corpus = findCorpus();
test.skipIf(lacks('COMMAV_CORPUS', corpus))('so does each of the corpus, unless it is refused', () => {
  const refused = [];
  for (const name of readdirSync(corpus, { recursive: true }).filter((each) => each.endsWith(',v'))) {
    const { file, errors } = recover(readFileSync(`${corpus}/${name}`));
    for (const copy of errors.length > 0 ? [] : COPIES) {
      try {
        expect(write(copy(file)), name).toBe(write(file));
      } catch (error) {
        if (error.name !== 'FormatError') throw error;
        refused.push(name);
      }
    }
  }
  // JSON cannot show that the input already held what GNU RCS refuses.
  expect(refused.sort()).toEqual(['newphrases-cvsrepos/file001,v', 'requires-cvs-cvsrepos/space-in-authorname,v']);
});

test.each([null, {}, { ...read(SAMPLE), description: 7 }, { ...read(SAMPLE), deltas: [{}] }])(
  'what is no model is refused, case %#',
  (model) => {
    expect(() => serialize(model)).toThrow(expect.objectContaining({ name: 'FormatError' }));
  },
);

test('console.log shows the text of a string, and nothing else of the file', () => {
  expect(inspect(read(SAMPLE).description)).toBe("RcsString 'about\\n'");
});

test('parse takes an ArrayBuffer', () => {
  expect(parse(new TextEncoder().encode(SAMPLE).buffer).head).toBe('1.2');
});
