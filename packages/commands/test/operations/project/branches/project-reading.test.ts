import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { failingAt, text } from '../../../working-copy/scenes.js';
import { started, withCommands } from './scenes.js';

describe('a switch', () => {
  async function withUnreadable(method, pattern, code, changes = {}) {
    const project = await started({ f: text(), 'd/g': text() });
    await project.branch('B');
    return [project.write(changes), { fs: failingAt(project, method, pattern, code) }];
  }

  test.each([
    ['a closed directory', 'list', /^d\/?$/, {}, 'd'],
    ['a private history without a working file', 'read', /g,v$/, { 'd/g': removed }, 'd/RCS/g,v'],
  ])('passes over %s', async (_, method, pattern, changes, name) => {
    const [project, options] = await withUnreadable(method, pattern, 'EACCES', changes);
    await project.switch('B', options);
    expect(project.takeMessages()).toContain(`alert left-out: ${name}: left out, since you may not read it`);
  });

  test.each([
    ['a closed RCS', 'list', /d\/RCS\/?$/, 'EACCES'],
    ['a private history that has a working file', 'read', /g,v$/, 'EACCES'],
    ['an I/O error', 'list', /^d\/?$/, 'EIO'],
  ])('fails for %s', async (_, method, pattern, code) => {
    const [project, options] = await withUnreadable(method, pattern, code);
    await expect(project.switch('B', options)).rejects.toThrow();
    expect(project.read('.rcsstate')).not.toContain('"branch"');
  });
});

test.each(['update', 'restore'])('a signal stops the %s of many files before all have been read', async (command) => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`f${index}`, '']));
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', files)));
  const [stopper, histories] = [new AbortController(), new Set()];
  function read(path, accept) {
    if (path.endsWith(',v') && histories.add(path).size === 1) stopper.abort();
    return project.fs.read(path, accept);
  }
  await expect(project[command]({ fs: { ...project.fs, read }, signal: stopper.signal })).rejects.toThrow('abort');
  expect(histories.size).toBeLessThan(100);
});

test.each([
  ['switch', ['B', { dryRun: 'yes' }], /dryRun/],
  ['join', ['B', { from: 1 }], /from/],
  ['revert', ['HEAD', { dryRun: 'yes' }], /dryRun/],
  ['update', [{ exclude: 'f' }], /exclude/],
  ['tag', [1], /the name/],
  ['switch', [1], /the name/],
  ['revert', [1], /the point/],
])('%s refuses the arguments %j', async (command, args, message) => {
  await expect((await started())[command](...args)).rejects.toThrow(message);
});
