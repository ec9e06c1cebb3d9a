import { expect, test } from 'vitest';
import {
  entriesOf,
  groupsOf,
  parseRecord,
  revisionId,
  serializeRecord,
} from '../../../src/working-copy/record/format.js';

const parse = (text) => parseRecord(Buffer.from(text));

// Working copies hold this format, so it must go on opening.
const VERSION_1 = `{"version":1,"lastSave":{"id":"C1A2C581414F0005B822B4509","time":1717243200},"directories":[
{"path":"","files":[
{"base":"1.2:ti0v47","restored":"1.1:8b1c2d","uid":0,"gid":42,"mode":416,"names":"a"},
{"base":"1.1:ti0v47","link":"../target","isLossReported":true,"names":"caf\\udce9"}
]},
{"path":"d/e","files":[
{"base":"1.1:ti0v47","uid":0,"gid":0,"mode":420,"hasDetails":true,"names":"b/c","unchanged":[null,4503599627370495]}
]}
]}
`;

test('version 1 is read whole, and written back byte for byte', () => {
  const content = parse(VERSION_1);
  const entries = [...content.directories].map(([path, groups]) => [path, entriesOf(groups)]);
  expect(Object.fromEntries(entries)).toMatchObject({
    '': [{ name: 'a', gid: 42 }, { name: 'caf\udce9' }],
    'd/e': [
      { name: 'b', unchanged: undefined },
      { name: 'c', unchanged: 4503599627370495, hasDetails: true },
    ],
  });
  const directories = new Map(entries.map(([path, list]) => [path, groupsOf(list.toReversed())]));
  expect(Buffer.from(serializeRecord({ ...content, directories })).toString()).toBe(VERSION_1);
});

const VERSION_1_DURING_A_JOIN = `{"version":1,"branch":"FIX","unsaved":[{"command":"rcs join trunk","to":"e77cab95ac","note":"Joined-from: trunk"},{"command":"rcs revert HEAD","from":"0a","to":"0b","isBeingGivenUp":true}],"directories":[
{"path":"","files":[
{"base":"1.1:ti0v47","otherLocks":["1.2"],"joined":"edit","brought":["1.1","1.2"],"undone":["0a..0b"],"conflict":{"kind":"in-the-way","untouched":7,"otherSide":"a.~1.2~","isDirectory":true},"names":"a"},
{"base":"","joined":"removal","changingBy":"join","foundAs":"untracked","isMerged":true,"names":"b"}
]}
]}
`;

test('so are its fields for branches, joins and conflicts', () => {
  const content = parse(VERSION_1_DURING_A_JOIN);
  const directories = new Map([['', groupsOf(entriesOf(content.directories.get('')))]]);
  expect(Buffer.from(serializeRecord({ ...content, directories })).toString()).toBe(VERSION_1_DURING_A_JOIN);
});

test('an editor may add a byte order mark, carriage returns and blank lines', () => {
  expect(parse(`\ufeff${VERSION_1.replaceAll('\n', '\r\n\r\n')}`)).toEqual(parse(VERSION_1));
});

test('a record that is cut short anywhere is damaged', () => {
  const cuts = Array.from({ length: VERSION_1.length - 1 }, (_, length) => parse(VERSION_1.slice(0, length)));
  expect(new Set(cuts)).toEqual(new Set(['damaged']));
});

test.each([
  ['"version":1', '"version":"1"'],
  ['"time":1717243200', '"time":"then"'],
  ['"path":"d/e"', '"path":"../e"'],
  ['"path":"d/e"', '"path":"/e"'],
  ['"names":"a"', '"names":"a/.."'],
  ['"names":"b/c"', '"names":"b//c"'],
  ['"base":"1.2:ti0v47"', '"base":1.2'],
  ['"restored":"1.1:8b1c2d"', '"restored":1'],
  ['"gid":42', '"gid":-1'],
  ['"uid":0,', ''],
  ['"files":[', '"files":[null,'],
  ['"directories":[', '"directories":[null,'],
  [VERSION_1, 'null'],
])('so is one that has %s changed to %s', (part, replacement) => {
  expect(parse(VERSION_1.replace(part, replacement))).toBe('damaged');
});

test('a higher version is newer, whatever else it holds', () => {
  expect(parse('{"version":2,"directories":7}')).toBe('newer');
});

test("a revision's id stays the same from release to release, and changes with its date, author and commit id", () => {
  const delta = { number: '1.1', stamp: '2020.01.01.00.00.00', author: 'al' };
  expect(revisionId(delta)).toBe('1.1:ti0v47');
  for (const change of [{ stamp: '2020.01.01.00.00.01' }, { author: 'bo' }, { commitId: 'C1' }]) {
    expect(revisionId({ ...delta, ...change })).not.toBe(revisionId(delta));
  }
});
