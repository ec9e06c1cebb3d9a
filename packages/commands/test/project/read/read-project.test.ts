import { expect, test } from 'vitest';
import { build, commitLines, exported, removed } from '../../../../../tools/support/project/index.js';
import { exportToGit } from '../../../src/index.js';

test('a history without revisions is left out, and the summary of an export lists it', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).history('empty'));
  expect(commitLines(project)).toEqual(['Start: a 1.1']);
  expect(project.takeMessages()).toEqual(['warning left-out: RCS/empty,v: left out: it has no revisions']);

  const stream = exportToGit(['.'], project.options);
  let step = stream.next();
  while (!step.done) step = stream.next();
  expect(step.value.skipped).toEqual([{ file: 'RCS/empty,v', reason: 'it has no revisions' }]);
});

test('within one second, a file goes before a directory takes its name, and the reverse', () => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { x: '', 'y/inner': '' });
      p.commit('2020-02-01', 'New directory', { 'x/inner': '' }).commit('2020-02-01', 'Old file', { x: removed });
      p.commit('2020-03-01', 'New file', { y: '' }).commit('2020-03-01', 'Old directory', { 'y/inner': removed });
      p.commit('2020-04-01', 'Unrelated start', { z: '' });
      p.commit('2020-05-01', 'Unrelated addition', { zz: '' }).commit('2020-05-01', 'Unrelated removal', {
        z: removed,
      });
    },
    { shape: 'cvs' },
  );
  expect(project.readTimeline().commits.map(({ message }) => message.trim())).toEqual([
    'Start',
    'Old file',
    'New directory',
    'Old directory',
    'New file',
    'Unrelated start',
    'Unrelated addition',
    'Unrelated removal',
  ]);
});

test("an Attic twin's revisions get branches of their own, and join no tag", () => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { a: '', twin: '' }).tag('V1');
      p.branch('B', ['twin']).commit('2020-02-01', 'Aside', { twin: 'side\n' });
    },
    { shape: 'cvs' },
  );
  project.fs.rename('twin,v', 'Attic/a,v');
  expect(commitLines(project)).toEqual([
    'Start: a 1.1; tag V1',
    'Start: a 1.1; on attic-twins; tip of attic-twins',
    'Aside: a 1.1.2.1; on attic-twins-1.1.2; after Start; tip of attic-twins-1.1.2',
  ]);
  expect(project.takeMessages()).toEqual([
    'warning ambiguous-name: Attic/a,v: CVS uses the file of this name outside the Attic; this one is only on the branch attic-twins',
  ]);
});

test("an invalid date becomes the parent's for the timeline, and stops an export", () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Undated', { a: '2\n' });
    p.commit('2020-02-02', 'Undated too', { a: '3\n' }).commit('2020-02-03', 'Undated root', { b: '1\n' });
  });
  for (const file of ['RCS/a,v', 'RCS/b,v']) project.replace(file, /2020\.02/g, '2020.13');
  expect(project.readTimeline().commits.map(({ time }) => new Date(time * 1000).getUTCFullYear())).toEqual([
    1970, 2020, 2020, 2020,
  ]);
  expect(project.takeMessages()).toEqual([
    "alert damaged: RCS/a,v: revision 1.2 has the invalid date 2020.13.01.00.00.00 (for the timeline only: gave it its parent's)",
    "alert damaged: RCS/a,v: revision 1.3 has the invalid date 2020.13.02.00.00.00 (for the timeline only: gave it its parent's)",
    'alert damaged: RCS/b,v: revision 1.1 has the invalid date 2020.13.03.00.00.00 (for the timeline only: made it 1970)',
  ]);
  expect(() => exported(project)).toThrow('2 files are damaged');
});

test('the two copies that an import makes are one revision, whichever of them a tag names', () => {
  const project = build(
    (p) => p.import('2020-01-01', 'Import', { a: '1\n' }, 'R1').history('a').addSymbol('ROOT', '1.1'),
    { shape: 'cvs' },
  );
  expect(commitLines(project)).toEqual(['Import: a 1.1.1.1; on VENDOR; tip of VENDOR; tag R1; tag ROOT']);
  expect(project.readTimeline().commits[0].changes).toEqual([{ file: 0, revision: '1.1.1.1', kind: 'imported' }]);
});

test('in an export, keywords can tell the two copies of an import apart', () => {
  const project = build(
    (p) => p.import('2020-01-01', 'Import', { a: '$Revision$\n' }, 'R1').history('a').addSymbol('ROOT', '1.1'),
    { shape: 'cvs' },
  );
  const { refs } = exported(project);
  expect(refs.R1.files).toEqual({ a: '$Revision: 1.1.1.1 $\n' });
  expect(refs.ROOT.files).toEqual({ a: '$Revision: 1.1 $\n' });
});
