import { expect, test } from 'vitest';
import {
  entriesOf,
  groupsOf,
  laterSave,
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

test.each([
  ['"branch":"FIX"', '"branch":""'],
  ['"branch":"FIX"', '"branch":1'],
  [/"unsaved":\[.*\],/, '"unsaved":{},'],
  ['"unsaved":[', '"unsaved":[null,'],
  ['"command":"rcs join trunk"', '"command":1'],
  ['"from":"0a"', '"from":1'],
  ['"to":"0b"', '"to":1'],
  ['"note":"Joined-from: trunk"', '"note":1'],
  ['"otherLocks":["1.2"]', '"otherLocks":"1.2"'],
  ['"brought":["1.1","1.2"]', '"brought":["1.1",1.2]'],
  ['"undone":["0a..0b"]', '"undone":[null]'],
  [/"conflict":{.*?}/, '"conflict":null'],
  ['"kind":"in-the-way"', '"kind":"other"'],
  ['"otherSide":"a.~1.2~"', '"otherSide":"d/a"'],
  ['"otherSide":"a.~1.2~"', '"otherSide":".."'],
  ['"otherSide":"a.~1.2~"', '"otherSide":1'],
  ['"names":"b"', '"names":"b\\u0000"'],
  ['"names":"b"', '"names":"./b"'],
  ['"names":"b"', '"names":""'],
  ['"names":"b"', '"uid":4294967296,"gid":0,"mode":420,"names":"b"'],
  ['"names":"b"', '"uid":0,"gid":0,"mode":0.5,"names":"b"'],
  ['"version":1', '"version":0'],
  ['"version":1', '"version":"2"'],
  ['"version":1', '"version":1,"lastSave":{"id":1,"time":1}'],
  ['"directories":', '"other":'],
  ['"files":', '"other":'],
])('a record of a join is damaged if it has %s changed to %s', (part, replacement) => {
  expect(parse(VERSION_1_DURING_A_JOIN.replace(part, replacement))).toBe('damaged');
});

test.each([
  ['"names":"b"', '"names":".b/b./..."'],
  ['"names":"b"', '"uid":4294967295,"gid":0,"mode":0,"names":"b"'],
  ['"version":1', '"version":1,"lastSave":null'],
])('but not if it has %s changed to %s', (part, replacement) => {
  expect(parse(VERSION_1_DURING_A_JOIN.replace(part, replacement))).toMatchObject({ branch: 'FIX' });
});

test('directories are written in the order of their paths', () => {
  const content = parse(VERSION_1);
  const directories = new Map([...content.directories].reverse());
  expect(Buffer.from(serializeRecord({ ...content, directories })).toString()).toBe(VERSION_1);
});

test.each([
  ['the one with the higher id, whatever its date', { id: 'C2', time: 1 }, { id: 'C1', time: 2 }],
  ['the one with the later date, if the ids do not tell', { id: '', time: 2 }, { id: '', time: 1 }],
  ['the only one', { id: 'C1', time: 1 }, undefined],
])('the later of two saves is %s', (_, later, earlier) => {
  expect(laterSave(later, earlier)).toBe(later);
  expect(laterSave(earlier, later)).toBe(later);
});
