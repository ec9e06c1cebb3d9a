import { expect, test } from 'vitest';
import { expandKeywords, IdentScanner, readKeywords, sameIgnoringValues, withoutInsertedLog } from '../src/index.js';

const bytes = (text) => Buffer.from(text);
const string = (content) => Buffer.from(content).toString();
const values = {
  revision: '1.2',
  date: '2020/01/02 03:04:05',
  author: bytes('Éric'),
  state: bytes('Exp'),
  fileName: bytes('a b,v'),
  path: bytes('/x/a b,v'),
  log: bytes('one\n\ntwo\n'),
};
const expand = (text, options) => string(expandKeywords(bytes(text), values, options));

test.each([
  ['kv', '$Id: a\\040b,v 1.2 2020/01/02 03:04:05 Éric Exp $ $Name:  $'],
  ['k', '$Id$ $Name$'],
  ['v', 'a\\040b,v 1.2 2020/01/02 03:04:05 Éric Exp '],
  ['o', '$Id: old $ $Name$'],
  ['b', '$Id: old $ $Name$'],
])('mode %s', (mode, expected) => expect(expand('$Id: old $ $Name$', { mode })).toBe(expected));

test('an unclosed keyword is left as it is', () => {
  expect(expand('x="$Id: "+v\n$Revision$ $Date: y')).toBe('x="$Id: "+v\n$Revision: 1.2 $ $Date: y');
});

test('a prefix and another delimiter', () => {
  expect(expand('$Revision$', { prefix: bytes('@(#)'), delimiter: bytes('%') })).toBe('@(#)%Revision: 1.2 %');
});

test('the inserted log is no change, but an edit within it is', () => {
  const stored = '# $Log$ tail\n$Id$\n';
  const working = expand(stored);
  expect(working).toContain(
    '# $Log: a\\040b,v $\n# Revision 1.2  2020/01/02 03:04:05  Éric\n# one\n#\n# two\n# tail\n',
  );
  expect(sameIgnoringValues(bytes(working), bytes(stored), values)).toBe(true);
  expect(sameIgnoringValues(bytes(working.replace('two', 'too')), bytes(stored), values)).toBe(false);
  expect(sameIgnoringValues(bytes('$Id$'), bytes('$Date$'))).toBe(false);
  expect(expand(string(withoutInsertedLog(bytes(working), values)), { mode: 'o' })).toMatch(/^# \$Log: \S+ \$ tail\n/);
});

test('expanded values can be read back', () => {
  const { revision, date, author, state } = readKeywords(bytes(expand('$Header$')));
  expect([revision, date, string(author), string(state)]).toEqual(['1.2', values.date, 'Éric', 'Exp']);
});

test('the scanner finds the same wherever the chunks are cut', () => {
  const text = bytes('$$ $Id: 日本 $x$Rev:: 7  #$ $No: $ $Bad: a\n $ $');
  for (let size = 1; size <= text.length; size++) {
    const scanner = new IdentScanner();
    const found = [];
    for (let start = 0; start < text.length; start += size) {
      found.push(...scanner.push(text.subarray(start, start + size)));
    }
    expect(found.map(({ keyword, value }) => `${string(keyword)}=${string(value)}`)).toEqual([
      'Id=日本',
      'Rev=7',
      'No=',
    ]);
  }
});
