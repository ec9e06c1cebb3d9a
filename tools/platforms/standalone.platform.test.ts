import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { STANDALONE_BIN } from '../support/programs.js';
import { BRANCHED, sandboxWith } from '../support/testing.js';
import { CRASH_REPORT_ADDRESSES } from './standalone.js';

const NAMES = Object.keys(manifest.bin);
const INTRUDER = `echo 'console.log("intruder"); process.exit(9)' >intruder.js`;

test('the archive needs nothing else, and brings man pages and licences', () => {
  const sandbox = sandboxWith(`tar -xzf ${path.dirname(STANDALONE_BIN)}/commav-${manifest.version}-*.tar.gz`);
  for (const name of NAMES) {
    expect(fs.readlinkSync(sandbox.path(`bin/${name}`))).toBe('commav');
    expect(sandbox.ok(`env -i bin/${name} --version`)).toMatch(new RegExp(`^${name} .*commav`));
    expect(sandbox.ok(`env -i bin/${name} --help`)).toContain('--version');
    expect(sandbox.read(`share/man/man1/${name}.1`)).toContain('.TH');
  }
  const alone = 'env -i LOGNAME=al bin';
  expect(sandbox.ok(`echo a >f; ${alone}/ci -q -t-x f; ${alone}/commav co -q -p f`)).toBe('a\n');
  expect(sandbox.ok(`${alone}/rcs browse -q f; cat history.html`)).toContain('Content-Security-Policy');
  expect(sandbox.ok('cat share/doc/commav/*')).toMatch(/MIT License[^]*JavaScriptCore[^]*LGPL[^]*yargs/);
});

test('no file in the directory, or at home, changes what runs', () => {
  const sandbox = sandboxWith(`${BRANCHED}; ${INTRUDER}
    for name in .env .env.local .env.production .env.development .env.test; do echo RCSINIT=-r1.1 >$name; done
    for name in bunfig.toml .bunfig.toml; do echo 'preload = ["./intruder.js"]' >$name; done
    echo '{ "compilerOptions": { "paths": { "*": ["./intruder.js"] } } }' | tee tsconfig.json >jsconfig.json
    echo '{ "type": "module", "main": "intruder.js", "scripts": { "co": "false" } }' >package.json
    mkdir -p bin lib node_modules/yargs; for name in bin/co.js lib/help.js node_modules/yargs/index.js; do cp intruder.js $name; done`);
  expect(sandbox.run('co -q -p f')).toEqual({ stdout: 'one\ntwo\nthree\n', stderr: '', status: 0 });
  expect(sandbox.ok('co --help')).toContain('--revision');
});

test.each([
  'BUN_OPTIONS=--preload=./intruder.js',
  'BUN_OPTIONS=--env-file=settings',
  'BUN_BE_BUN=1',
  'BUN_INSPECT=ws+unix://$PWD/socket',
  'BUN_INSPECT_PRELOAD=./intruder.js',
  'NODE_OPTIONS=--require=./intruder.js',
])('%s has no effect', (variable) => {
  const sandbox = sandboxWith(`${BRANCHED}; ${INTRUDER}; echo RCSINIT=-r1.1 >settings`);
  const before = sandbox.list();
  expect(sandbox.run(`${variable} co -q -p f`)).toEqual({ stdout: 'one\ntwo\nthree\n', stderr: '', status: 0 });
  expect(sandbox.list()).toEqual(before);
});

test('the archive leaves the directories and links of its prefix as they are', () => {
  const sandbox = sandboxWith('mkdir bin share man; ln -s ../man share/man; chmod 2775 bin share');
  const look = () => sandbox.ok("stat -c '%F %u %g %a' bin share share/man");
  const before = look();
  sandbox.ok(`tar -xzf ${path.dirname(STANDALONE_BIN)}/commav-${manifest.version}-*.tar.gz`);
  expect(look()).toEqual(before);
  expect(sandbox.read('man/man1/ci.1').slice(0, 6)).toBe('.TH CI');
  expect(sandbox.read('share/doc/commav/RUNTIME-NOTICES.txt')).toMatch(
    /GNU LIBRARY GENERAL PUBLIC LICENSE[^]*Apache License/,
  );
  expect(fs.readFileSync(sandbox.path('bin/commav')).includes(CRASH_REPORT_ADDRESSES[0])).toBe(false);
});
