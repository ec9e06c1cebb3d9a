import { expect, test } from 'vitest';
import { bytes, expand } from './samples.js';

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
