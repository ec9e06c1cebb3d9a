import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { projectStatus, status } from '../../../src/index.js';

const HEAD = '$Id$\nnew\n';

/** The history of `a` is long enough for the fast path. On disk, kinds come from the listing too. */
function withLongPast(onDisk, more = () => {}) {
  return build(
    (p) => {
      p.commit('2020-01-01', 'Old', { a: 'a line of the past\n'.repeat(100) }).tag('OLD');
      p.commit('2020-01-02', 'Same', { a: HEAD });
      p.branch('B').commit('2020-01-04', 'Side', { a: 'side\n' });
      p.commit('2020-01-03', 'Again', { a: `${HEAD}again\n` }).commit('2020-01-05', 'Back', { a: HEAD });
      more(p);
    },
    { onDisk },
  ).write({ a: HEAD });
}

const header = (part, replacement) => (project) => project.replace('RCS/a,v', part, replacement);
const working = (a) => (project) => project.write({ a });
const withId = (revision) => working(`$Id: a,v ${revision} 2020/01/02 00:00:00 al Exp $\nnew\n`);

describe.each([false, true])('on disk: %s', (onDisk) => {
  test.each([
    ['unchanged', () => {}],
    ['edited', working('edited\n')],
    ['checked out with keywords', withId('1.4')],
    ['checked out from an older revision with the same text', withId('1.2')],
    ['locked', header('locks;', 'locks al:1.4;')],
    ['locked by another', header('locks;', 'locks bo:1.4;')],
    ['locked on a branch', header('locks;', 'locks al:1.2.1.1;')],
    ['on a default branch', header('access', 'branch 1.2.1;\naccess')],
    ['in another state', header('state Exp', 'state Rel')],
    ['missing', working(removed)],
  ])("a tree's status is that of the one file: %s", async (_, change) => {
    const project = withLongPast(onDisk);
    change(project);
    const alone = await status('a', project.options);
    const messages = project.takeMessages();
    expect((await projectStatus(['.'], project.options)).tracked).toEqual([alone]);
    expect(project.takeMessages()).toEqual(messages);
  });

  test('a file with the text of a removed head comes back', async () => {
    const project = withLongPast(onDisk, (p) => p.commit('2020-02-01', 'Drop', { a: removed }));
    expect((await project.save({ force: true })).files).toMatchObject([{ revision: '1.6' }]);
  });

  test('the older revisions are parsed only for a file that has changed', async () => {
    const project = withLongPast(onDisk).replace('RCS/a,v', /\n1\.2\nlog/, '\n1.2\nlgo');
    expect((await project.save()).files).toEqual([]);
    expect(project.takeMessages()).toEqual([]);
    await expect(project.write({ a: 'edited\n' }).save()).rejects.toThrow('nothing was saved');
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged/)]);
  });

  /** Whether `status` has parsed the older revisions, one of which is damaged. */
  async function parsesAll(change, options) {
    const project = withLongPast(onDisk);
    change(project.replace('RCS/a,v', /\n1\.2\nlog/, '\n1.2\nlgo'));
    await projectStatus(['.'], { ...project.options, ...options });
    return project.takeMessages().some((message) => message.startsWith('error damaged'));
  }

  test.each([
    ['a lock on the head', false, header('locks;', 'locks al:1.4;')],
    ['two locks', true, header('locks;', 'locks al:1.4 bo:1.4;')],
    ['keywords that name an older revision', true, withId('1.2')],
    ['a removed head', true, header('state Exp', 'state dead')],
    ['a phrase of another dialect', true, header('locks;', 'locks; extra phrase;')],
    ['a header that cannot be read', true, header('locks;', 'locks')],
    ['a short past', true, header(/a2 100\n(?:a line of the past\n)+/, 'a2 1\nshort\n')],
    ['a search path', true, () => {}, { branchPath: { branches: ['B'] } }],
  ])('with %s, whether the older revisions are parsed is %s', async (_, expected, change, options) => {
    expect(await parsesAll(change, options)).toBe(expected);
  });

  test('a history that has lost its end is reported even for an unchanged file', async () => {
    const project = withLongPast(onDisk).replace('RCS/a,v', /\n\n1\.1\nlog[^]*/, '');
    expect((await projectStatus(['.'], project.options)).tracked).toEqual([]);
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged/)]);
  });
});
