// The builder writes histories by itself, so the real programs must find in them what it says is there.
import { exportIntoRepository, log } from '@commav/commands';
import { describe, expect, test } from 'vitest';
import { findGnuBin, findOnPath, lacks } from '../programs.js';
import { checkProperty } from '../property.js';
import { sandboxWith } from '../testing.js';
import { projects } from './generate.js';
import { build, exported, removed } from './index.js';

const gnuBin = findGnuBin();
const isMissing = lacks('GNU RCS, cvs and faketime', gnuBin && findOnPath('cvs') && findOnPath('faketime'));

describe.skipIf(isMissing)('each tag and branch of a generated project has its files', () => {
  /** Runs a script that writes into the directory `$out`, and returns what it has written. */
  function writtenBy(project, script) {
    const output = sandboxWith('', gnuBin);
    output.ok(`out=$PWD; cd ${project.directory}; ${script}`);
    return project.filesIn(output.directory);
  }

  test('for cvs', () =>
    checkProperty(projects(['cvs'], { onDisk: true }), 4, ({ project, named }) => {
      for (const [name, files] of Object.entries(named)) {
        // The fast clock spares cvs the second that it sleeps after an export.
        const cvs = "faketime -f '+0 x200' cvs -Q -R -d $top";
        const script = `top=$(dirname $PWD); cd $out; ${cvs} export -ko -r ${name.replace('trunk', 'HEAD')} -d . project`;
        expect(writtenBy(project, script), name).toEqual(files);
      }
    }));

  test('for GNU RCS', () =>
    checkProperty(projects(['rcs'], { onDisk: true }), 4, ({ project, named }) => {
      for (const [name, files] of Object.entries(named).filter(([each]) => !each.startsWith('BRANCH'))) {
        const checkOut = (path) =>
          `rcs co -q -ko -p${name.replace('trunk', '')} '${path}' | install -D /dev/stdin $out/'${path}'`;
        expect(writtenBy(project, Object.keys(files).map(checkOut).join('\n')), name).toEqual(files);
      }
    }));
});

test('the reader of an export stream finds what Git does', async () => {
  await checkProperty(projects(['cvs'], { onDisk: true }), 3, async ({ project }) => {
    const repository = sandboxWith('', '');
    await exportIntoRepository(repository.directory, ['.'], project.options);
    for (const [name, { files }] of Object.entries(exported(project).refs)) {
      repository.ok(`git archive --prefix=${name}/ ${name} | tar -xC .git`);
      expect(project.filesIn(repository.path(`.git/${name}`)), name).toEqual(files);
    }
  });
});

test('a project in memory has a fixed clock and user', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '1\n' }));
  await project.write({ a: '2\n' }).save();
  expect(project.timeline()[0]).toMatchObject({ author: 'al', date: new Date('2024-06-01T12:00:00Z') });
});

test.each([
  ['rcs', '1.1 1.1.10.1 1.1.10.9 1.1.9.1 1.10 1.100 1.101 1.9'],
  ['cvs', '1.1 1.1.10.1 1.1.10.9 1.1.100.1 1.10 1.100 1.101 1.9'],
])('in the %s shape, revisions and branches take the fields that are asked for', async (shape, numbers) => {
  const describe = (p) => {
    p.commit('2020-01-01', 'Start', { a: '' });
    p.branch('A').commit('2020-01-02', 'One', { a: '1' }).commit('2020-01-03', 'Two', { a: '2' });
    p.branch('B').commit('2020-01-04', 'Three', { a: '3' });
    for (const day of [5, 6, 7, 8]) p.commit(`2020-01-0${day}`, 'Go on', { a: `${day}` });
  };
  const { revisions } = await log('a', build(describe, { shape, fields: [10, 9, 100] }).options);
  expect(revisions.map(({ revision }) => revision).sort()).toEqual(numbers.split(' '));
});

test('a mistyped path is an error', () => {
  const start = (p) => p.commit('2020-01-01', 'Start', { a: '' });
  expect(() => build((p) => start(p).tag('V1', ['aa']))).toThrow('aa has never been committed here');
  expect(() => build((p) => start(p).commit('2020-02-01', 'Drop', { aa: removed }))).toThrow('aa has never');
});
