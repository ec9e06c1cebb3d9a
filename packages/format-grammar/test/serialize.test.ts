import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText, parse, RcsString, serialize } from '../src/index.js';
import { read, SAMPLE, write } from './sample.js';

test.each([
  ['integrity', 'comment\t', 'integrity\t@sum\fthird@;\ncomment\t'],
  ['a commit id', 'next\t1.1;\n', 'next\t1.1;\ncommitid\tabc123;\n'],
  ['integrity as GNU RCS lays it out', 'comment\t', 'integrity\n@@\n;\ncomment\t'],
  ['an extra phrase in the header', '@# @;\n', '@# @;\nowner:1.3 @a;b@\t;\n'],
  ["CVSNT's phrases in a node", 'next\t1.1;\n', 'next\t1.1;\ndeltatype\ttext;\npermissions\t644;\n'],
  ['an extra phrase before a text', '@\ntext\n@x', '@\nhash\t@00@;\ntext\n@x'],
  ['an empty state', 'state Exp', 'state '],
  ['an author with spaces', 'author al', 'author A. L. Smith'],
  ['a quoted author', 'author al', 'author @a l;@'],
  ['names in any encoding', 'T:', '\xe9\xc3\x89.b:'],
])('%s is kept', (_, from, to) => {
  expect(write(read(SAMPLE.replace(from, to)))).toBe(SAMPLE.replace(from, to));
});

test('any bytes survive as a value and as a name', () => {
  const bytes = fc
    .array(fc.oneof(fc.constantFrom(64, 10, 0xc3, 0xa9, 0xed, 0xb2, 0x80, 0xf0), fc.nat(255)), { maxLength: 200 })
    .map((list) => Uint8Array.from(list));
  fc.assert(
    fc.property(bytes, (content) => {
      const file = read(SAMPLE);
      file.deltas[1].log = RcsString.from(content);
      expect([...parse(serialize(file)).deltas[1].log.bytes]).toEqual([...content]);
      expect([...encodeText(decodeText(content))]).toEqual([...content]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('no name can change the structure: it is refused, or read back as it was', () => {
  const names = fc.string({ unit: fc.constantFrom(...'a1 ;:@\n\t.$'), maxLength: 6 });
  const fields = fc.constantFrom(
    [(file) => file.deltas[0], 'author'],
    [(file) => file.deltas[0], 'state'],
    [(file) => file.symbols[0], 'name'],
    [(file) => file.symbols[0], 'number'],
    [(file) => file.locks[0], 'login'],
    [(file) => file.access, 0],
  );
  fc.assert(
    fc.property(names, fields, (name, [holder, field]) => {
      const file = read(SAMPLE);
      holder(file)[field] = name;
      let written;
      try {
        written = serialize(file);
      } catch (error) {
        expect(error.code).toBe('invalid-value');
        return;
      }
      expect(holder(parse(written))[field]).toBe(name);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ['an author with a space', (file) => (file.deltas[0].author = 'Bo Peep')],
  ['an empty state', (file) => (file.deltas[0].state = '')],
  ['a dangling link', (file) => (file.deltas[0].next = '1.0')],
  ['a dangling head', (file) => (file.head = '9.9')],
  ['a removed revision', (file) => file.deltas.pop()],
  ['a repeated revision', (file) => file.deltas.push(file.deltas[2])],
  ['a leading zero', (file) => (file.head = file.deltas[0].number = '1.02')],
  ['an unknown mode', (file) => (file.expand = 'x')],
  ['an @ in the integrity field', (file) => (file.integrity = RcsString.from('@'))],
  ['an extra phrase', (file) => (file.phrases = [{ keyword: 'kopt', value: new Uint8Array() }])],
])('%s is refused if it is new', (_, change) => {
  const file = read(SAMPLE);
  change(file);
  expect(() => serialize(file)).toThrow(expect.objectContaining({ code: 'invalid-value' }));
});

test('branches that are not in rising order are refused', () => {
  const file = read(SAMPLE);
  file.deltas.push({ ...file.deltas[2], number: '1.1.10.1' }, { ...file.deltas[2], number: '1.1.2.1' });
  file.deltas[1].branches.push('1.1.10.1', '1.1.2.1');
  expect(() => serialize(file)).toThrow('the branches of 1.1 are not in rising order');
  file.deltas[1].branches = ['1.1.1.1', '1.1.2.1', '1.1.10.1'];
  expect(parse(serialize(file)).deltas).toHaveLength(5);
});

test('a broken link that the input held is written back', () => {
  const source = SAMPLE.replace('next\t;', 'next\t1.0;');
  expect(write(read(source))).toBe(source);
});

test.each([
  ['a1 2\nx\n', 'has fewer lines than it counts'],
  ['one\ntwo\n', 'has a line that is no command'],
  ['d1 1', 'has a line that is no command'],
  ['d1 1\n\n', 'has a line that is no command'],
  ['d1 0\n', 'has a line that is no command'],
  ['d0 1\n', 'has a line that is no command'],
  ['d1 2\n', 'goes past the end'],
  ['a2 1\nx\n', 'goes past the end'],
  ['a1 1\nx\na1 1\ny\n', 'has its commands out of order'],
  ['a1 1\nx\nd1 1\n', 'has its commands out of order'],
])('the script %j is refused', (script, reason) => {
  const file = read(SAMPLE);
  file.deltas[1].text = RcsString.from(script);
  expect(() => serialize(file)).toThrow(`edit script of revision 1.1 ${reason}`);
  expect(() => serialize(JSON.parse(JSON.stringify(file)))).toThrow(reason);
  const held = SAMPLE.replace('d1 1\n', script);
  expect(write(read(held)), 'unless the input held it').toBe(held);
});

test.each(['d1  1\n', 'a0 1\nx\nd1 1\n', 'd1 1\na1 2\n@\nunended'])('the script %j is written', (script) => {
  const file = read(SAMPLE);
  file.deltas[1].text = RcsString.from(script);
  expect(String(parse(serialize(file)).deltas[1].text)).toBe(script);
});

test('a change that makes a later script overrun is refused', () => {
  const file = read(SAMPLE.replace('d1 1\n', '').replace(/text\n@@\n$/, 'text\n@d1 1\n@\n'));
  file.deltas[0].text = RcsString.from('');
  expect(() => serialize(file)).toThrow('revision 1.1.1.1 goes past the end');
});

test.each([
  '2020.00.01.00.00.00',
  '2020.01.00.00.00.00',
  '2021.02.29.00.00.00',
  '99.04.31.00.00.00',
  '99.01.01.24.00.00',
])('the date %s is refused, unless the input held it', (stamp) => {
  const file = read(SAMPLE);
  file.deltas[1].stamp = stamp;
  expect(() => serialize(file)).toThrow(`the impossible date ${stamp}`);
  const held = SAMPLE.replace('99.01.02.03.04.05', stamp);
  expect(write(read(held))).toBe(held);
});

test.each(['2020.02.29.00.00.00', '2016.12.31.23.59.60', '12020.01.01.00.00.00'])('the date %s is written', (stamp) => {
  const file = read(SAMPLE);
  file.deltas[1].stamp = stamp;
  expect(write(file)).toContain(stamp);
});

test('revisions that are listed oldest first are written from the head down', () => {
  const file = read(SAMPLE);
  file.deltas.reverse();
  expect(write(file)).toBe(SAMPLE);
  expect(file.deltas[0].number, 'the model is left alone').toBe('1.1.1.1');
});

test('a fault that the input held does not let a new one of its kind pass', () => {
  const file = read(SAMPLE.replace('d1 1\n', '\nd1 1\n'));
  expect(write(structuredClone(file))).toContain('@\nd1 1');
  file.deltas[1].text = RcsString.from('a whole text\n');
  expect(() => serialize(file)).toThrow('the new edit script of revision 1.1 has a line that is no command');
});

test('a link that is null counts as none', () => {
  const file = read(SAMPLE);
  file.deltas[1].next = null;
  expect(write(file)).toBe(SAMPLE);
  expect(parse(serialize({ ...file, head: null, deltas: [], locks: [] })).head).toBeUndefined();
});
