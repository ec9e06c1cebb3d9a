import { describe, expect, test } from 'vitest';
import { build, commitLines, removed, utc } from '../../../../../tools/support/project/index.js';
import { importBeforeLocalChange, placeholderLog } from '../../../src/project/read/cvs-conventions.js';
import { planned } from '../plan/plan-of.js';

describe("CVS's placeholders", () => {
  test('make no commit', () => {
    const project = build(
      (p) => {
        const branch = p.commit('2020-01-01', 'Start', { a: '' }).branch('B');
        p.commit('2020-02-01', 'Add to the trunk', { both: 'trunk\n' });
        branch.commit('2020-03-01', 'Add to the branch', { both: 'branch\n', only: '' });
      },
      { shape: 'cvs' },
    );
    expect(commitLines(project)).toEqual([
      'Start: a 1.1',
      'Add to the trunk: both 1.1',
      'Add to the branch: both 1.1.2.2, only 1.1.2.1; on B; after Start; tip of B',
    ]);
  });

  test('are told from real commits with a similar log', () => {
    const log = 'file a was initially added on branch B.';
    const project = build((p) => {
      p.commit('2020-01-01', log, { a: '' }).commit('2020-02-01', log, { a: removed });
      p.commit('2020-03-01', `The ${log}`, { b: '' }).history('b').head.state = 'dead';
    });
    expect(commitLines(project)).toEqual([`${log}: a 1.1`, `${log}: a removed`, `The ${log}: b removed`]);
  });
});

describe('1.1.1.1 counts as an import', () => {
  /** `change` gets a history as `cvs import` leaves it, but with no commit id and no repository around it. */
  function isImport(change, options) {
    const project = build((p) => {
      const history = p.import('2020-01-01', 'Import', { a: '1\n' }, 'R1').history('a');
      change({ p, history, header: history.header, root: history.revisions[0], first: history.revisions[1] });
    }, options);
    return project.readTimeline().commits.some(({ changes }) => changes.some(({ kind }) => kind === 'imported'));
  }
  const withoutTraces = ({ header }) => Object.assign(header, { branch: undefined, symbols: [] });
  const changeLocally = ({ p }) => p.commit('2020-02-01', 'Local', { a: '2\n' });

  test.each([
    ['it is the default branch', () => {}],
    ['it has a vendor tag and a release tag, and the trunk has moved on', changeLocally],
    ['it has a commit id', (file) => (withoutTraces(file), (file.root.commitId = 'x'))],
    [
      'it has a CVS branch tag',
      (file) => (withoutTraces(file), file.p.tag('T'), file.history.addSymbol('B', '1.1.0.2')),
    ],
    ['it was made two seconds after 1.1', ({ first }) => (first.date = utc('2020-01-01 00:00:02'))],
  ])('if %s', (_, change) => expect(isImport(change)).toBe(true));

  test('if it lies in a CVS repository, whatever its log', () => {
    const change = (file) => (withoutTraces(file), (file.root.message = 'Other'));
    expect(isImport(change, { shape: 'cvs', commitIds: false })).toBe(true);
  });

  test.each([
    ['nothing shows a trace of CVS', withoutTraces],
    [
      'it has the tags, but is not the default although the trunk has not moved',
      ({ header }) => (header.branch = undefined),
    ],
    ['it lacks the release tag', (file) => (changeLocally(file), file.header.symbols.shift())],
    ['it lacks the vendor tag', (file) => (changeLocally(file), file.header.symbols.pop())],
    ['1.1 has another log', ({ root }) => (root.message = 'Other')],
    ['1.1 has another author', ({ root }) => (root.author = 'bo')],
    ['it has another text', ({ first }) => (first.text = '2\n')],
    ['it has another state', ({ first }) => (first.state = 'Rel')],
    ['it was made three seconds after 1.1', ({ first }) => (first.date = utc('2020-01-01 00:00:03'))],
  ])('but not if %s', (_, change) => expect(isImport(change)).toBe(false));

  test.each([
    ['1.1.3.1', true],
    ['1.1.101.1', true],
    ['1.1.2.1', false],
    ['1.1.1.10', false],
  ])('and for %s that is %s', (number, expected) => {
    const change = (file) => (withoutTraces(file), (file.first.number = number));
    expect(isImport(change, { shape: 'cvs' })).toBe(expected);
  });
});

describe('the trunk is what a plain check-out has given over time', () => {
  /** Of the only file, newest first. */
  function revisionsOnTrunk(project) {
    const { commits, trunk } = project.readTimeline();
    const line = (commit) => (commit ? [commit.edits[0][1], ...line(commits[commit.parents[0]])] : []);
    return line(commits[trunk]);
  }

  test('the imports until the first local change, and none after it', () => {
    const project = build(
      (p) => {
        p.import('2020-01-01', 'First', { a: '1\n' }, 'R1').import('2020-02-01', 'Second', { a: '2\n' }, 'R2');
        p.commit('2020-03-01', 'Local', { a: 'ours\n' }).import('2020-03-01', 'Third', { a: '3\n' }, 'R3');
      },
      { shape: 'cvs' },
    );
    expect(revisionsOnTrunk(project)).toEqual(['1.2', '1.1.1.2', '1.1.1.1']);
  });

  test('an import that was removed later', () => {
    const project = build(
      (p) => p.import('2020-01-01', 'Import', { a: '' }, 'R1').commit('2020-02-01', 'Drop', { a: removed }),
      { shape: 'cvs' },
    );
    expect(revisionsOnTrunk(project)).toEqual([null, '1.1.1.1']);
  });

  test('the first import, although the file was changed within the same second', () => {
    const project = build(
      (p) => p.import('2020-01-01', 'Import', { a: '' }, 'R1').commit('2020-01-01', 'Local', { a: '2' }),
      { shape: 'cvs' },
    );
    expect(revisionsOnTrunk(project)).toEqual(['1.2', '1.1.1.1']);
  });

  test('nothing of a file that "cvs import -X" has hidden', () => {
    const project = build(
      (p) => {
        p.import('2020-01-01', 'Import', { a: '1\n' }, 'R1').commit('2020-01-01', 'Hide', { a: removed });
        p.commit('2020-02-01', 'Adopt', { a: '2\n' });
      },
      { shape: 'cvs' },
    );
    expect(revisionsOnTrunk(project)).toEqual(['1.3']);
  });

  function withDefaultBranch(number, more = () => {}) {
    return build((p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n' });
      p.branch('B').commit('2020-02-01', 'Side', { a: '2\n' }).commit('2020-03-01', 'More', { a: '3\n' });
      more(p);
      p.history('a').header.branch = number;
    });
  }

  test('all of a default branch that starts at the head', () => {
    expect(revisionsOnTrunk(withDefaultBranch('1.1.1'))).toEqual(['1.1.1.2', '1.1.1.1', '1.1']);
  });

  test.each([
    ['2020-01-15', ['1.1.1.2', '1.1.1.1', '1.2', '1.1']],
    ['2020-02-15', ['1.1.1.2', '1.2', '1.1']],
    ['2020-03-15', ['1.1.1.2', '1.2', '1.1']],
  ])("of one that starts further down, its tip and all that follows the trunk's check-in of %s", (date, revisions) => {
    const project = withDefaultBranch('1.1.1', (p) => p.commit(date, 'Go on', { a: '4\n' }));
    expect(revisionsOnTrunk(project)).toEqual(revisions);
  });

  test('the head, with a warning, if the default branch has no revision', async () => {
    const project = withDefaultBranch('1.1.7');
    expect(await project.filesAt()).toEqual({ a: '1\n' });
    expect(project.takeMessages()).toEqual([
      'warning bad-symbol: RCS/a,v: the default branch 1.1.7 has no revision; the trunk is used',
    ]);
  });
});

test.each([
  [true, 'file a.c was initially added on branch B.'],
  [false, 'file a.c was added on branch B later.'],
])('the log of a placeholder has the words that converters know (first revision: %s)', (isFirst, expected) => {
  expect(placeholderLog('a.c', 'B', isFirst)).toBe(expected);
});

describe('the import that the first local change was made to', () => {
  /** One month for each step, which is `import`, `change` or `branch`. */
  function after(steps) {
    const project = build(
      (p) => {
        for (const [index, step] of steps.split(' ').entries()) {
          const [date, files] = [`2020-0${index + 1}-01`, { f: `${index}\n` }];
          if (step === 'import') p.import(date, 'Import', files, `R${index}`);
          else (step === 'branch' ? p.branch('B') : p).commit(date, 'Change', files);
        }
      },
      { shape: 'cvs' },
    );
    const { files } = planned(project);
    return importBeforeLocalChange(files.sources[0], files.open(files.sources[0]));
  }

  test('is the last one before that change', () => {
    const { vendor, trunk } = after('import import import change import change');
    expect(vendor.number).toBe('1.1.1.3');
    expect(trunk.map(({ number }) => number)).toEqual(['1.1', '1.2', '1.3']);
  });

  test.each(['change change', 'change branch change', 'import change', 'import change import', 'import import'])(
    'needs no special care after: %s',
    (steps) => {
      expect(after(steps)).toBeUndefined();
    },
  );
});
