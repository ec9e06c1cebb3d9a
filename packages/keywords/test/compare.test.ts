import { expect, test } from 'vitest';
import { sameIgnoringValues, withoutInsertedLog } from '../src/index.js';
import { bytes, expand, string, values } from './samples.js';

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
