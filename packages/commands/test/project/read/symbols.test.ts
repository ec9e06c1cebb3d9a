import { describe, expect, test } from 'vitest';
import { build, commitLines, exported } from '../../../../../tools/support/project/index.js';
import { exportToGit } from '../../../src/index.js';

function withSymbols(symbolsOfA, symbolsOfB = {}) {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).commit('2020-02-01', 'Change', { a: '2\n' });
    for (const [name, number] of symbolsOfA) p.history('a').addSymbol(name, number);
    for (const [name, number] of Object.entries(symbolsOfB)) p.history('b').addSymbol(name, number);
  });
}

test('a name that is a branch in any file is a branch', () => {
  expect(commitLines(withSymbols([['X', '1.1.1']], { X: '1.1' }))[0]).toBe('Start: a 1.1, b 1.1; tip of X');
});

test('a name for a whole level of the trunk is a branch that ends at its last revision', () => {
  expect(commitLines(withSymbols([['X', '1']], { X: '1' }))[1]).toBe('Change: a 1.2; tip of X');
});

test('of two definitions in one file the first counts, with a warning if they differ', () => {
  const project = withSymbols(
    [
      ['X', '1.2'],
      ['X', '1.1'],
      ['X', '1.1'],
    ],
    { X: '1.1' },
  );
  expect(commitLines(project)[0]).toBe('Start: a 1.1, b 1.1; tag X');
  expect(project.takeMessages()).toEqual([
    'warning bad-symbol: RCS/a,v: symbol X is defined again, as 1.2; 1.1 counts',
  ]);
});

test.each(['1.7', '1.7.1', '7', '1..2'])('a symbol for %s names nothing, and is left out with warnings', (number) => {
  const project = withSymbols([['X', '1.99']]).replace('RCS/a,v', '1.99', number);
  expect(commitLines(project)).toEqual(['Start: a 1.1, b 1.1', 'Change: a 1.2']);
  expect(project.takeMessages()).toEqual([
    `warning bad-symbol: RCS/a,v: symbol X names ${number}, which does not exist; the file is left out of it`,
    'warning bad-symbol: symbol X is left out: it names no revision of any file',
  ]);
});

test('files may list their symbols in different orders', () => {
  const project = withSymbols(
    [
      ['X', '1.1'],
      ['Y', '1.2'],
      ['Z', '1.2'],
    ],
    { Y: '1.1', X: '1.1', Z: '1.1' },
  );
  const { commits } = project.readTimeline();
  expect(commits.map(({ tags }) => tags.sort())).toEqual([['X'], ['Y', 'Z']]);
});

describe('an export can leave symbols out, with the revisions that only they hold', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('V1').tag('V2');
    p.branch('FIX').commit('2020-02-01', 'Fix', { a: '2\n' });
    p.branch('LOST').commit('2020-03-01', 'Nameless', { a: '3\n', b: '3\n' });
    for (const path of ['a', 'b']) p.history(path).header.symbols.shift();
  });

  test.each([
    [{}, 'FIX V1 V2 master unlabeled-1.1.2', 'Start Fix Nameless'],
    [{ onlySymbols: [] }, 'FIX V1 V2 master unlabeled-1.1.2', 'Start Fix Nameless'],
    [{ trunkOnly: true }, 'master', 'Start'],
    [{ excludeSymbols: ['FIX'] }, 'V1 V2 master unlabeled-1.1.2', 'Start Nameless'],
    [{ excludeSymbols: ['unlabeled-*'] }, 'FIX V1 V2 master', 'Start Fix'],
    [{ onlySymbols: ['V*'], excludeSymbols: ['V2'] }, 'V1 master', 'Start'],
  ])('%j', (options, refs, messages) => {
    const history = exported(project, options);
    expect(Object.keys(history.refs).sort().join(' ')).toBe(refs);
    expect(history.commits.map(({ message }) => message).join(' ')).toBe(messages);
    expect(project.takeMessages()).toEqual([]);
  });

  test('a pattern that matches no symbol gets a warning', () => {
    exported(project, { onlySymbols: ['V1', 'none'], excludeSymbols: ['nor*'] });
    expect(project.takeMessages()).toEqual([
      'warning no-match: no symbol matches none',
      'warning no-match: no symbol matches nor*',
    ]);
  });
});

test('each symbol that names nothing is a warning, in a whole file and in a damaged one', () => {
  const tagged = (number) =>
    build((p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n', b: '' }).commit('2020-02-01', 'Grow', { a: '2\n' });
      for (const name of ['A', 'B', 'C', 'D']) p.history('a').addSymbol(name, number);
    });
  function warningsOf(project) {
    project.readTimeline();
    return project.takeMessages().filter((message) => message.includes('the file is left out of it'));
  }
  expect(warningsOf(tagged('1.7'))).toHaveLength(4);
  expect(warningsOf(tagged('1.1').replace('RCS/a,v', '@d1 1', '@d9 1'))).toHaveLength(4);
});

test('the warning about a symbol that is defined twice says which symbol it is about', () => {
  const project = withSymbols(
    [
      ['T', '1.1'],
      ['T', '1.2'],
    ],
    { T: '1.1' },
  );
  project.readTimeline();
  expect(project.events.map(({ facts }) => facts)).toContainEqual({ topic: 'symbol defined again', subject: 'T' });
});

test.each([
  [
    false,
    [{ code: 'no-match', message: 'no symbol matches X*', facts: { topic: 'unused symbol pattern', subject: 'X*' } }],
  ],
  [true, []],
])('a pattern that matches no symbol gets a warning, unless only the trunk is read (%s)', (trunkOnly, expected) => {
  const project = withSymbols([]);
  Array.from(exportToGit(['.'], { ...project.options, excludeSymbols: ['X*'], trunkOnly }));
  expect(project.events.filter(({ code }) => code === 'no-match')).toMatchObject(expected);
});
