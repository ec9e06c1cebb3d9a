import { publishFile } from '@commav/commands';
import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { withStatuses } from '../../working-copy/scenes.js';

test.each([
  [0o444, false, '644'],
  [0o400, true, '600'],
])('a file made from a history of mode %d is as private as that', async (mode, isPrivate, written) => {
  const project = build((p) => (p.commit('2020-01-01', 'Start', { a: '' }).history('a').mode = mode), { onDisk: true });
  const make = () => ({ bytes: Buffer.from('report\n'), sources: ['RCS/a,v'] });
  expect(await publishFile('report', { ...project.options, isEarlierEdition: () => true, make })).toEqual({
    isPrivate,
  });
  expect(project.read('report')).toBe('report\n');
  expect(project.modeOf('report')).toBe(written);
});

test('a file is not called private where the file system keeps no modes', async () => {
  const project = build((p) => (p.commit('2020-01-01', 'Start', { a: '' }).history('a').mode = 0o400), {
    onDisk: true,
  });
  const make = () => ({ bytes: Buffer.from('report\n'), sources: ['RCS/a,v'] });
  const fs = withStatuses(project, { report: { mode: 0o777 } });
  const result = await publishFile('report', { ...project.options, fs, isEarlierEdition: () => true, make });
  expect(result.isPrivate).toBe(false);
  expect(project.takeMessages()).toEqual([expect.stringContaining('this file system keeps no modes')]);
});
