import path from 'node:path';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../tools/support/testing.js';

const ident = path.join(import.meta.dirname, '../dist/bin/ident');

test('it streams input that is larger than any file it could hold', () => {
  const script = `{ echo '$A: first $'; head -c 2200M /dev/zero; echo '$Rev:: 12  #$'; } | ${ident}`;
  expect(sandboxWith().ok(script)).toBe('     $A: first $\n     $Rev:: 12  #$\n');
});
