import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { snapshot } from '../../../src/index.js';
import { failWithFullDisk } from './full-disk.js';

const oneFile = (options) => build((p) => p.commit('2020-01-01', 'Start', { a: 'a\n' }), options);
const write = (project, output, options) => snapshot(['.'], output, { ...project.options, ...options });

test.each(['old.zip', 'link.zip'])('%s is left as it is', async (output) => {
  const project = oneFile({ onDisk: true }).write({ 'old.zip': 'mine\n' });
  fs.symlinkSync('nowhere', `${project.directory}/link.zip`);
  const before = project.filesIn();
  await expect(write(project, output)).rejects.toMatchObject({
    code: 'already-exists',
    message: `${output}: exists; it is left as it is`,
  });
  expect(project.filesIn()).toEqual(before);
});

test('an archive that cannot be created names the cause', async () => {
  await expect(write(oneFile({ onDisk: true }), 'absent/out.zip', { isCommandLine: true })).rejects.toThrow(
    'absent/out.zip: No such file',
  );
});

test.each(['write', 'close'])('after a failed %s the archive is closed once, and removed', async (step) => {
  const project = oneFile();
  const close = vi.fn(step === 'close' ? failWithFullDisk : undefined);
  const create = (name, mode) => ({ ...project.fs.create(name, mode), [step]: failWithFullDisk, close });
  await expect(write(project, 'out.tar.gz', { fs: { ...project.fs, create } })).rejects.toThrow(
    'out.tar.gz: No space left on device',
  );
  expect(close).toHaveBeenCalledOnce();
  expect(project.fs.status('out.tar.gz')).toBeUndefined();
});
