// One byte changed, added or removed at every place in the header and the list of revisions.
import { spawnSync } from 'node:child_process';
import { checkFile, log, memoryFileSystem, textOf } from '@commav/commands';
import { parse } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { findGnuBin, lacks } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const gnuBin = findGnuBin();
const BYTES = [...'x7.;:@ \n\b\0\xe9'];
const TWO = 'echo a >f; ci -q -l -t-x -d1999-01-01 f; echo b >>f; ci -q -l -d2020-01-02 -mm';

const SAMPLES = [
  ['a plain file', `${TWO} f`],
  [
    'one with all fields',
    `${TWO} -r1.1.1 -nTag f; rcs -q -kb -abo,cy -b1.1.1 f; sed -i 's/^comment/integrity @s@;\\n&/; s/^next.*/&\\ncommitid\\tabc;/' f,v`,
  ],
];

function* mutations(text) {
  for (let at = 0, end = text.indexOf('\ndesc\n') + 6; at < end; at++) {
    const [before, rest] = [text.slice(0, at), text.slice(at)];
    yield before + rest.slice(1);
    for (const byte of BYTES) {
      yield before + byte + rest;
      if (byte !== rest[0]) yield before + byte + rest.slice(1);
    }
  }
}

function changeIn(text, sound) {
  const at = [...text].findIndex((character, index) => character !== sound[index]);
  return JSON.stringify(text.slice(Math.max(0, at - 12), at + 12));
}

const bytes = (text) => Buffer.from(text, 'latin1');
const model = (text) =>
  JSON.stringify(parse(bytes(text)), (key, value) => (key === 'offset' || key === 'quirks' ? undefined : value));

describe.each(SAMPLES)('%s', (_, setUp) => {
  test.skipIf(lacks('GNU RCS', gnuBin))(
    'where GNU RCS refuses the result, we refuse, warn or read the same history',
    async () => {
      const sandbox = sandboxWith(setUp);
      const sound = sandbox.read('f,v');
      const misread = [];
      let refused = 0;
      for (const text of mutations(sound)) {
        let hasSpoken = false;
        const onEvent = ({ type }) => (hasSpoken ||= type === 'warning' || type === 'error');
        await log('f', { fs: memoryFileSystem({ 'f,v': bytes(text) }), onEvent }).catch(() => (hasSpoken = true));
        if (hasSpoken) refused++;
        if (hasSpoken || model(text) === model(sound)) continue;
        sandbox.write('g,v', text);
        if (spawnSync(`${gnuBin}/rlog`, [sandbox.path('g,v')]).status !== 0) {
          misread.push(changeIn(text, sound));
        }
      }
      expect(misread).toEqual([]);
      expect(refused).toBeGreaterThan(2000);
    },
  );

  test('a repair costs at most the field that was hit, and says so', async () => {
    const sound = sandboxWith(setUp).read('f,v');
    const fieldsOf = (text) => {
      const { deltas, ...header } = JSON.parse(model(text));
      return new Map(
        [
          ...Object.entries(header),
          ...deltas.flatMap((delta) => Object.entries(delta).map(([key, value]) => [`${delta.number} ${key}`, value])),
        ].map(([key, value]) => [key, JSON.stringify(value)]),
      );
    };
    const expected = fieldsOf(sound);
    const costly = [];
    let repaired = 0;
    for (const text of mutations(sound)) {
      try {
        parse(bytes(text));
        continue;
      } catch {
        // Only what the grammar can notice is this test's subject.
      }
      const fs = memoryFileSystem({ 'f,v': bytes(text) });
      const { status, backup } = await checkFile('f', { fs, fix: true });
      if (!backup) {
        expect(status).toBe('damaged');
        continue;
      }
      repaired++;
      const found = fieldsOf(Buffer.from(fs.get('f,v')).toString('latin1'));
      const lost = [...expected.keys()].filter((key) => found.get(key) !== expected.get(key));
      if (lost.length > (status === 'repaired' ? 0 : 1)) {
        costly.push(`${lost} ${status}: ${changeIn(text, sound)}`);
      } else expect(String(Buffer.from(textOf(fs.get('f,v'), '1.1')))).toBe('a\n');
    }
    expect(costly).toEqual([]);
    expect(repaired).toBeGreaterThan(2000);
  });
});
