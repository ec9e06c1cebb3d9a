// What the tests of installs share.
import { execFileSync } from 'node:child_process';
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

/** Returns the names of all packages that were installed. */
export function install(sandbox: Sandbox, ...specifiers: string[]): string[] {
  sandbox.write('package.json', '{ "private": true, "type": "module" }');
  run(sandbox.directory, 'npm', 'install', '--prefer-offline', '--no-audit', ...specifiers);
  return Object.keys(JSON.parse(sandbox.read('package-lock.json')).packages)
    .filter(Boolean)
    .map((name) => name.replace('node_modules/', ''));
}

export function expectNineCommands(bin: string): void {
  const sandbox = sandboxWith();
  for (const name of EXECUTABLES) {
    expect(sandbox.ok(`${name} --version; ${name} --help`, bin)).toMatch(new RegExp(`^${name} \\(commav[^]*Usage: `));
  }
  expect(sandbox.ok(`${NOTES}; co -q -p1.1 notes.txt`, bin)).toBe('one\n');
}
