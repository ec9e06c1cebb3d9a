import { expect, test } from 'vitest';
import { sandboxWith } from '../../../tools/support/testing.js';
import { OUR_BIN } from '../../../tools/support/programs.js';

test('help that cannot be written is an error, with no stack trace', () => {
  expect(sandboxWith('', OUR_BIN).run('ident --help >/dev/full')).toMatchObject({
    stderr: 'ident: standard output: No space left on device\n',
    status: 1,
  });
});
