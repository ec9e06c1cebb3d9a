import path from 'node:path';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../tools/support/testing.js';
import { OUR_BIN } from '../../../tools/support/programs.js';

const ident = path.join(import.meta.dirname, '../dist/bin/ident');

test('it streams input that is larger than any file it could hold', () => {
  const script = `{ echo '$A: first $'; head -c 2200M /dev/zero; echo '$Rev:: 12  #$'; } | ${ident}`;
  expect(sandboxWith().ok(script)).toBe('     $A: first $\n     $Rev:: 12  #$\n');
});

test('help that cannot be written is an error, with no stack trace', () => {
  expect(sandboxWith('', OUR_BIN).run('ident --help >/dev/full')).toMatchObject({
    stderr: 'ident: standard output: No space left on device\n',
    status: 1,
  });
});
