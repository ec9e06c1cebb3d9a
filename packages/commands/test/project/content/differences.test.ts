import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { timeline } from '../../../src/index.js';

function threeCommits(p) {
  for (const count of [1, 2, 3]) p.commit(`2020-0${count}-01`, 'Log', { a: `${count}\n`, b: `${count}\n` });
}

/** The histories that a timeline with line counts reads, in order, if each claims to have this size. */
function readsWith(size) {
  const project = build(threeCommits, { shape: 'cvs' });
  const reads = [];
  function read(name, accept) {
    const { bytes, status } = project.fs.read(name, accept);
    if (name.endsWith(',v')) reads.push(name);
    return { bytes, status: { ...status, size } };
  }
  project.timeline({ stat: true, fs: { ...project.fs, read } });
  return reads.join(' ');
}

test('a history is read once for the plan, and once for all of its texts', () => {
  expect(readsWith(32 << 20)).toBe('a,v b,v a,v b,v');
});

test('histories that are too large to keep are read again', () => {
  expect(readsWith(33 << 20)).toBe('a,v b,v a,v b,v a,v b,v a,v b,v');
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
