import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';

function withLog(message, author = 'al') {
  return build((p) => p.commit('2020-01-01', message, { a: '', b: '' }, { author }));
}

test('logs and logins are UTF-8 by default', () => {
  const project = withLog('Café', 'rené');
  expect(project.timeline()).toMatchObject([{ message: 'Café', author: 'rené' }]);
  expect(project.takeMessages()).toEqual([]);
});

test('they are read in the encoding that is given', () => {
  const project = withLog('5 \udc80', 'a\udc8a');
  expect(project.timeline({ encoding: 'cp1252' })).toMatchObject([{ message: '5 €', author: 'aŠ' }]);
});

test('bytes that do not fit are read as Latin-1, with one warning for each file', () => {
  const project = withLog('Caf\udce9', 'ren\udce9');
  expect(project.timeline()).toMatchObject([{ message: 'Café', author: 'rené' }]);
  expect(project.takeMessages()).toEqual([
    'warning encoding: RCS/a,v: a log or author is not utf-8; stray bytes are read as Latin-1',
    'warning encoding: RCS/b,v: a log or author is not utf-8; stray bytes are read as Latin-1',
  ]);
});

test("CVSNT's quotes are taken off a login", () => {
  expect(withLog('Start', '@al@@example.org@').timeline()).toMatchObject([{ author: 'al@example.org' }]);
});

test('an unknown encoding is refused', () => {
  expect(() => withLog('Start').timeline({ encoding: 'klingon' })).toThrow(
    expect.objectContaining({ code: 'bad-request', message: 'unknown encoding: klingon' }),
  );
});
