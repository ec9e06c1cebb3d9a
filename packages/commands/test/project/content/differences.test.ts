import { decodeText } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { build, removed, SHAPES } from '../../../../../tools/support/project/index.js';
import { timeline } from '../../../src/index.js';

const dateOf = (count) => new Date(Date.UTC(2020, 0, 1 + count)).toISOString().slice(0, 10);

/** A file `a` with so many revisions, on the trunk or on a branch. */
function deep(depth, textOf, isOnBranch) {
  return build((p) => {
    p.commit(dateOf(0), 'Start', { a: textOf(0) });
    const line = isOnBranch ? p.branch('B') : p;
    for (let count = 1; count < depth; count++) line.commit(dateOf(count), `Log ${count}`, { a: textOf(count) });
  });
}

function counting(project) {
  const counter = { reads: 0 };
  const read = (name, accept) => ((counter.reads += Number(name.endsWith(',v'))), project.fs.read(name, accept));
  return Object.assign(counter, { options: { ...project.options, fs: { ...project.fs, read } } });
}

describe.each([false, true])('on a branch: %s', (isOnBranch) => {
  test('a history is read for the plan, for the first screens, and for all the rest', () => {
    const counter = counting(deep(600, (count) => `${count}\n`, isOnBranch));
    const commits = timeline(['.'], { ...counter.options, patch: true });
    commits.next();
    expect(counter.reads).toBe(2);
    const added = [...commits].map(({ files }) => /^\+(\d+)$/m.exec(decodeText(files[0].patch))[1]);
    expect(added).toEqual(Array.from({ length: 599 }, (_, index) => `${598 - index}`));
    expect(counter.reads).toBe(3);
  });

  test('where each change needs a new diff, few are worked out ahead', () => {
    const counter = counting(deep(60, (count) => `${count}\n`, isOnBranch));
    const commits = timeline(['.'], { ...counter.options, patch: true, ignoreSpace: 'all' });
    for (let count = 0; count < 33; count++) commits.next();
    expect(counter.reads).toBe(3);
    expect([...commits]).toHaveLength(27);
  });

  test('patches that are too large to keep are worked out in more passes, and come in order', () => {
    const counter = counting(deep(24, (count) => `${'x'.repeat(1 << 20)}\n${count}\n`, isOnBranch));
    const commits = [...timeline(['.'], { ...counter.options, patch: true })];
    const added = commits.map(({ files }) => /\d+/.exec(decodeText(files[0].patch.subarray(-3)))[0]);
    expect(added).toEqual(Array.from({ length: 24 }, (_, index) => `${23 - index}`));
    expect(counter.reads).toBe(3);
  });
});

describe.each(SHAPES)('in the %s shape, stored scripts give what a new diff gives', (shape) => {
  const numbered = (...changed) =>
    Array.from({ length: 30 }, (_, at) => `${changed.includes(at) ? 'new ' : ''}${at}\n`).join('');
  const TEXTS = {
    plain: [numbered(), numbered(0, 7, 15), numbered(7, 8, 29), numbered(3)],
    keywords: ['a\n$Id$\nb\n', 'A\n$Id: old $\nB\n', 'A\n$Id: older $\nB\n', 'A\n$Id: broken\n'],
    logs: ['# $Log$\na\n', '# $Log$\nb\n', `# $Log$\n${numbered()}`, 'none\n'],
    unended: ['a\nb', 'a\nb\n', 'a\nc', ''],
    binary: ['a\n', 'a\n\0\n', 'b\n\0\n', 'b\n'],
    returning: ['a\n', removed, 'b\n', removed],
    'with space ': ['a\r\n', 'a\n', 'a \n', 'b\n'],
  };
  const at = (index) => Object.fromEntries(Object.entries(TEXTS).map(([name, texts]) => [name, texts[index]]));
  const project = build(
    (p) => {
      p.commit(dateOf(0), 'Start', at(0));
      const branch = p.branch('B');
      for (const index of [1, 2, 3]) {
        p.commit(dateOf(2 * index), `Trunk ${index}`, at(index));
        branch.commit(dateOf(2 * index + 1), `Branch ${index}`, at(4 - index));
      }
    },
    { shape },
  );

  test.each([
    {},
    { context: 0 },
    { context: 9 },
    { keywordMode: 'o' },
    { keywordMode: 'kv' },
    { ignoreSpace: 'all' },
    { words: true },
  ])('%j', (options) => {
    for (const wanted of [{ stat: true }, { stat: true, patch: true }]) {
      for (const { id, files, message } of project.timeline({ ...options, ...wanted }).slice(0, -1)) {
        const changed = project.changes({ from: `${id}~`, to: id, ...options, ...wanted });
        const isChanged = ({ lines }) => !lines || lines.added + lines.deleted > 0;
        expect(files.filter(isChanged), message).toEqual(changed.filter(isChanged));
      }
    }
  });
});

test('a script that joins two lines is compared by the text that it gives', () => {
  const project = build((p) => {
    for (const [count, a] of ['a\nold\nc\n', 'a\nx\nb\nc\n', 'a\nb\nc\n'].entries()) {
      p.commit(dateOf(count), `${count}`, { a });
    }
  }).replace('RCS/a,v', 'a1 1\nx\n@', 'a1 1\nx@');
  const patches = project.timeline({ patch: true }).map(({ files }) => /^@@[^]*/m.exec(decodeText(files[0].patch))[0]);
  expect(patches).toEqual([
    '@@ -1,3 +1,3 @@\n a\n-xb\n+b\n c\n',
    '@@ -1,3 +1,3 @@\n a\n-old\n+xb\n c\n',
    '@@ -0,0 +1,3 @@\n+a\n+old\n+c\n',
  ]);
});

test('a revision that is removed while the timeline is being listed is an error', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Doomed', { a: '2\n' });
    p.commit('2020-03-01', 'Other', { b: '1\n' });
  });
  const commits = timeline(['.'], { ...project.options, stat: true });
  commits.next();
  project.write({ 'RCS/a,v': project.read('RCS/b,v') });
  expect(commits.next().value.files).toMatchObject([{ path: 'a', to: '1.2' }]);
  expect(project.takeMessages()).toEqual(['error no-such-revision: RCS/a,v: revision 1.2 was removed meanwhile']);
});

describe('a change far from the top of a file', () => {
  const MIDDLE = 'same\n'.repeat(20);
  const changing = (top, change = () => {}, options = {}) =>
    build((p) => {
      p.commit('2020-01-01', 'Start', { a: `${top}\n${MIDDLE}old\n` });
      p.commit('2020-02-01', 'Change', { a: `${top}\n${MIDDLE}new\n` }, options);
      change(p.history('a'));
    });
  const expanding = (mode) => (history) => (history.header.expand = mode);

  test.each([
    ['$Log$', changing('# $Log$')],
    ['$Log$ with a value', changing('# $Log: a,v $')],
    ['$Log$ that is never expanded', changing('# $Log$', expanding('o'))],
    ['a mark as binary', changing('top', expanding('b'))],
    ['a keyword mode in one revision', changing('$Id: x $', undefined, { phrases: { kopt: 'o' } })],
    ['a new executable bit', changing('top', undefined, { phrases: { permissions: '755' } })],
  ])('is as in changes with %s', (_, project) => {
    for (const options of [{ stat: true }, { patch: true }, { patch: true, keywordMode: 'o' }]) {
      expect(project.show('HEAD', options).files).toEqual(project.changes({ from: 'HEAD~', to: 'HEAD', ...options }));
    }
  });
});

describe('where lines repeat, so that a script can pair them otherwise than a new diff', () => {
  function repeating(top, change = () => {}) {
    return build((p) => {
      p.commit('2020-01-01', 'Start', { a: `${top}\nx\nx\nx\n` }).commit('2020-02-01', 'Cut', { a: `${top}\nx\nx\n` });
      change(p.history('a'));
    }).replace('RCS/a,v', /@a\d 1\nx\n@/, '@a1 1\nx\n@');
  }
  const hunksOf = (project, options) =>
    /^@@[^]*/m.exec(decodeText(project.show('HEAD', { patch: true, context: 0, ...options }).files[0].patch))[0];
  const FROM_SCRIPT = '@@ -2 +1,0 @@\n-x\n';

  test.each([
    ['plain text', repeating('top'), {}],
    ['a word that only starts like $Log$', repeating('$Logic'), {}],
    ['$Log$ in the mode o', repeating('$Log$'), { keywordMode: 'o' }],
    ['$Log$ that is never expanded', repeating('$Log$', (history) => (history.header.expand = 'o')), {}],
  ])('the script is used for %s', (_, project, options) => expect(hunksOf(project, options)).toBe(FROM_SCRIPT));

  test('and not where white space is ignored', () => {
    expect(hunksOf(repeating('top'), { ignoreSpace: 'all' })).toBe('@@ -4 +3,0 @@\n-x\n');
  });
});

test('a revision that changes only the value of a keyword has no patch', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '$Id: 1 $\n' }).commit('2020-02-01', 'Touch', { a: '$Id: 2 $\n' }),
  );
  expect(project.show('HEAD', { patch: true }).files[0].patch).toBeUndefined();
});

test('a history that turns to junk while the timeline is being listed is an error', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-03-01', 'Other', { b: '1\n' }),
  );
  const commits = timeline(['.'], { ...project.options, stat: true });
  commits.next();
  project.write({ 'RCS/a,v': 'junk' });
  expect(commits.next().value.files[0].lines).toBeUndefined();
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged: RCS\/a,v/)]);
});

test('counts alone come without a patch, and a file whose lines a script has joined is counted by its text', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: 'a\nx\nb\n' }).commit('2020-02-01', 'Cut', { a: 'a\nb\n' }),
  );
  expect(project.show('HEAD', { stat: true }).files[0]).not.toHaveProperty('patch');
  project.replace('RCS/a,v', 'a1 1\nx\n@', 'a1 1\nx@');
  expect(project.show('HEAD~', { stat: true }).files[0].lines).toEqual({ added: 2, deleted: 0 });
});

test('a file with an invalid keyword mode still has its counts', () => {
  const project = build((p) => (p.commit('2020-01-01', 'Start', { a: 'a\n' }).history('a').header.expand = 'o'));
  project.replace('RCS/a,v', '@o@', '@zz@');
  expect(project.show('HEAD', { stat: true, keywordMode: 'o' }).files[0].lines).toEqual({ added: 1, deleted: 0 });
});
