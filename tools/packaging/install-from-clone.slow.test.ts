// The README's commands for installing, run as they stand, with the oldest and the newest npm that it names.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { fetchNewestNode, fetchPackage } from '../platforms/runtimes.js';
import { findOnPath, lacks, ROOT } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';
import { cloneInto, EXECUTABLES, expectNineCommands, install, NOTES, run } from './installing.js';

const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
const section = /^## Install the commands$[^]*?^## /m.exec(readme)[0];
const [FROM_TARBALL, FROM_GIT, LINK_MAN_PAGES] = [...section.matchAll(/```sh\n([^]*?)```/g)].map(([, code]) => code);

const clone = new Sandbox();
beforeAll(() => cloneInto(clone));
// Each way installs the tools afresh. The first builds, and the others find its results in the build's cache.
const cache = new Sandbox();
beforeEach(() => void vi.stubEnv('TURBO_CACHE_DIR', cache.directory));
afterAll(() => [clone, cache].forEach((sandbox) => sandbox.remove()));

test('npm start, in a fresh clone', () => {
  expect(run(clone.directory, 'npm', 'start')).toMatch(/revision 1\.2[^]*\$ co -p1\.1 notes\.txt[^]*Buy milk\.\n\n/);
  const start = ['--prefix', clone.directory, '--silent', 'start', '--'];
  expect(run(sandboxWith(NOTES).directory, 'npm', ...start, 'co', '-q', '-p1.1', 'notes.txt')).toBe('one\n');
});

test('a project can depend on the Git repository', () => {
  const sandbox = sandboxWith();
  expect(install(sandbox, '--allow-git=root', `git+file://${clone.directory}`)).toEqual(['commav']);
  expectNineCommands(sandbox.path('node_modules/.bin'));
});

describe.skipIf(lacks('man', findOnPath('man'))).each([
  ['10.0.0', () => process.execPath],
  ['12.2.3', fetchNewestNode],
])('npm %s', (version, findNode) => {
  test.each([
    ['a tarball', FROM_TARBALL],
    ['a Git URL', FROM_GIT],
  ])('installs the commands and their man pages from %s', (_, command) => {
    const sandbox = sandboxWith('mkdir tools');
    fs.symlinkSync(findNode(), sandbox.path('tools/node'));
    for (const name of ['npm', 'npx']) {
      fs.symlinkSync(path.join(fetchPackage('npm', version), `bin/${name}-cli.js`), sandbox.path(`tools/${name}`));
    }
    const prefix = sandbox.path('my prefix');
    const shell = (script) =>
      run(
        clone.directory,
        'sh',
        '-ec',
        `export PATH=${sandbox.path('tools')}:$PATH npm_config_prefix='${prefix}'\n${script}`,
      );

    expect(shell('npm --version')).toBe(`${version}\n`);
    shell(command + LINK_MAN_PAGES);
    expectNineCommands(path.join(prefix, 'bin'));
    for (const name of EXECUTABLES) {
      expect(sandbox.ok(`man ${name}`, path.join(prefix, 'bin'))).toContain('commav');
    }
  });
});
