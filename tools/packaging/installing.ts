// What the tests of installs share.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../support/programs.js';
import type { Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';

export const EXECUTABLES = ['ci', 'co', 'ident', 'merge', 'rcs', 'rcsclean', 'rcsdiff', 'rcsmerge', 'rlog'];
export const NOTES =
  'echo one >notes.txt; ci -q -l -t-x -d2020-01-01 -nSTABLE notes.txt; echo two >>notes.txt; ci -q -d2020-01-02 "-mAdd a line" notes.txt';

/** With the user's own npm settings, but none of those that `npm test` has added. */
export function run(cwd: string, program: string, ...args: string[]): string {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_(?:registry|cache|userconfig))|COMMAV_|INIT_CWD|NODE_ENV)/.test(name),
  );
  const PATH = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((directory) => !directory.startsWith(ROOT))
    .join(path.delimiter);
  return execFileSync(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), PATH },
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** Makes the sandbox a Git repository with this checkout's files, uncommitted changes included. */
export function cloneInto(sandbox: Sandbox): void {
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), sandbox.path(file));
  }
  sandbox.ok('git init -q .; git add -A; git -c user.name=test -c user.email=test@example.org commit -q -m copy');
}

const EMPTY_PROJECT = '{ "private": true, "type": "module" }';

/** Returns the names of all packages that were installed. */
export function install(sandbox: Sandbox, ...specifiers: string[]): string[] {
  sandbox.write('package.json', EMPTY_PROJECT);
  run(sandbox.directory, 'npm', 'install', '--prefer-offline', '--no-audit', ...specifiers);
  return Object.keys(JSON.parse(sandbox.read('package-lock.json')).packages)
    .filter(Boolean)
    .map((name) => name.replace('node_modules/', ''));
}

/** Each makes the sandbox a project that depends on one package. */
export const MANAGERS: Record<string, (sandbox: Sandbox, specifier: string) => unknown> = {
  npm: install,
  pnpm(sandbox, specifier) {
    sandbox.write('package.json', EMPTY_PROJECT);
    run(sandbox.directory, path.join(ROOT, 'node_modules/.bin/pnpm'), 'add', '--prefer-offline', specifier);
  },
};

export function expectWorkingParser(project: Sandbox): void {
  project.write(
    'use.js',
    `import { readFileSync } from 'node:fs';
    import { textOf } from '@commav/format-grammar/revisions';
    process.stdout.write(textOf(readFileSync('notes.txt,v'), 'STABLE'));`,
  );
  expect(project.ok(`${NOTES}; node use.js`)).toBe('one\n');
}

export function expectWorkingDateParser(project: Sandbox): void {
  expect(project.ok(`node -p "require('@commav/datetime').parseDate('2018-110').toISOString()"`)).toBe(
    '2018-04-20T00:00:00.000Z\n',
  );
}

export function expectNineCommands(bin: string): void {
  const sandbox = sandboxWith();
  for (const name of EXECUTABLES) {
    expect(sandbox.ok(`${name} --version; ${name} --help`, bin)).toMatch(new RegExp(`^${name} \\(commav[^]*Usage: `));
  }
  expect(sandbox.ok(`${NOTES}; co -q -p1.1 notes.txt`, bin)).toBe('one\n');
}
