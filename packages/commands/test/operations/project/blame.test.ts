import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { Random } from '../../../../../tools/support/random.js';
import { administer, blame, checkIn, memoryFileSystem } from '../../../src/index.js';

const string = (bytes) => Buffer.from(bytes).toString();

test('in a random tree every text comes back, and blame names the revision that wrote each line', async () => {
  const random = new Random(1);
  const common = { fs: memoryFileSystem(), user: 'al' };
  const versions = new Map([['1.1', ['0 a', '0 b', '0 c']]]);
  const writers = ['1.1'];
  await checkIn('f', { ...common, content: '0 a\n0 b\n0 c\n' });
  for (let step = 1; step < 80; step++) {
    const base = random.pick(writers);
    const lines = versions.get(base).toSpliced(random.below(5), random.below(2), `${step} a`, `${step} b`);
    await administer('f', [{ type: 'lock', revision: base }], common);
    writers.push((await checkIn('f', { ...common, content: `${lines.join('\n')}\n` })).revision);
    versions.set(writers[step], lines);
  }
  for (const [revision, lines] of versions) {
    const { text, origins } = await blame('f', { ...common, revision });
    expect(string(text)).toBe(`${lines.join('\n')}\n`);
    expect(origins.map((origin) => origin.revision)).toEqual(lines.map((line) => writers[parseInt(line)]));
  }
});

test('a file that is removed says so', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Add', { f: 'x\n' }).commit('2020-02-01', 'Drop', { f: removed }),
  );
  await blame('f', project.options);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^warning no-match: f: is removed in revision 1.2/)]);
});

describe('in a file that was imported more than once', () => {
  const project = build(
    (p) => {
      p.import('2020-01-01', 'First', { f: 'a\nold\nb\n', g: 'a\nold\n' }, 'R1');
      p.import('2020-02-01', 'Second', { f: 'a\nb\nsecond\n', g: 'a\nsecond\n' }, 'R2');
      p.import('2020-03-01', 'Third', { f: 'third\na\nb\nsecond\n' }, 'R3');
      p.commit('2020-04-01', 'Local', { f: 'third\na\nold\nb\nsecond\nlocal\n', g: removed });
      p.branch('FIX').commit('2020-05-01', 'Fix', { f: 'fix\nthird\nb\nsecond\nlocal\n' });
      p.import('2020-06-01', 'Fourth', { f: 'third\na\nb\nsecond\nlocal\n' }, 'R4');
      p.commit('2020-07-01', 'Later', { f: 'a\nlater\nsecond\nlocal\n', g: 'a\nold\nsecond\n' });
    },
    { shape: 'cvs' },
  );

  test.each([
    ['f', '1.2', '1.1.1.3 1.1 1.2 1.1 1.1.1.2 1.2'],
    ['f', '1.3', '1.1 1.3 1.1.1.2 1.2'],
    ['f', '1.2.2.1', '1.2.2.1 1.1.1.3 1.1 1.1.1.2 1.2'],
    ['f', '1.1.1.4', '1.1.1.3 1.1 1.1 1.1.1.2 1.1.1.4'],
    ['f', '1.1', '1.1 1.1 1.1'],
    ['g', '1.3', '1.1 1.3 1.1.1.2'],
  ])("the vendor's lines in %s %s are credited to their imports", async (file, revision, expected) => {
    const { origins } = await blame(file, { ...project.options, revision });
    expect(origins.map((origin) => origin.revision).join(' ')).toBe(expected);
  });
});

test.each([undefined, 'HEAD'])("at %s, it names the revisions that lie in Perforce's directory", async (at) => {
  const project = build((p) => p.commit('2020-01-01', 'Add', { f: 'x\n' }), { shape: 'cvs' }).write({
    'f,d/1.2.gz': '',
  });
  await blame('f', { ...project.options, at });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert left-out: f,d: .*Perforce.*1\.2$/)]);
});

test.each([
  ['follows the current branch', {}, '1.1.1.1'],
  ['takes a point first', { at: 'trunk' }, '1.2'],
  ['takes a revision first', { revision: '1.1' }, '1.1'],
  ['takes an author first', { author: 'al' }, '1.2'],
  ['takes a state first', { state: 'Exp' }, '1.2'],
  ['takes a search path first', { branchPath: { branches: ['1'] } }, '1.2'],
  ['ignores the branch for a classic command', { isClassic: true }, '1.2'],
])('on a branch, it %s', async (_, options, expected) => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { f: '1\n' }).branch('B').commit('2020-03-01', 'Side', { f: 'side\n' });
    p.commit('2020-02-01', 'Main', { f: '2\n' });
  }).write({ '.rcsstate': '{"version":1,"branch":"B","directories":[]}' });
  expect((await blame('f', { ...project.options, ...options })).revision).toBe(expected);
});
