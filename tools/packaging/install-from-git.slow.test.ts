import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { ROOT } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';
import { expectNineCommands, install, NOTES, run } from './installing.js';

describe('from a Git repository', () => {
  const repository = new Sandbox();
  const url = `git+file://${repository.directory}`;
  beforeAll(() => {
    const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
      fs.cpSync(path.join(ROOT, file), repository.path(file));
    }
    repository.ok('git init -q .; git add -A; git -c user.name=test -c user.email=test@example.org commit -q -m copy');
  });
  // Each way installs the tools afresh. The first builds, and the others find its results in the build's cache.
  const cache = new Sandbox();
  beforeEach(() => void vi.stubEnv('TURBO_CACHE_DIR', cache.directory));
  afterAll(() => [repository, cache].forEach((sandbox) => sandbox.remove()));

  test('npm install', () => {
    const sandbox = sandboxWith();
    expect(install(sandbox, url)).toEqual(['commav']);
    expectNineCommands(sandbox.path('node_modules/.bin'));
  });

  test('npm install -g --install-links', () => {
    const sandbox = sandboxWith();
    run(sandbox.directory, 'npm', 'install', '--global', '--install-links', '--prefix', sandbox.directory, url);
    expectNineCommands(sandbox.path('bin'));
  });

  test('npm start, in a fresh clone', () => {
    expect(run(repository.directory, 'npm', 'start')).toMatch(
      /revision 1\.2[^]*\$ co -p1\.1 notes\.txt[^]*Buy milk\.\n\n/,
    );
    expect(
      run(
        sandboxWith(NOTES).directory,
        'npm',
        '--prefix',
        repository.directory,
        '--silent',
        'start',
        '--',
        'co',
        '-q',
        '-p1.1',
        'notes.txt',
      ),
    ).toBe('one\n');
  });
});
