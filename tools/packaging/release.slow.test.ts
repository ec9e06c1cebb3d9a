// A whole release, from a clone that has not been built, to a Verdaccio on the loopback address.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';
import {
  cloneInto,
  expectNineCommands,
  expectWorkingDateParser,
  expectWorkingParser,
  MANAGERS,
  run,
} from './installing.js';
import { manifestOf, PACKAGES } from './packages.js';
import { startRegistry } from './registry.js';

const [clone, storage] = [new Sandbox(), new Sandbox()];
let registry;

/** The build's results come from this checkout's cache, which saves a minute. */
const inClone = (script) =>
  run(clone.directory, 'sh', '-ec', `export TURBO_CACHE_DIR='${path.join(ROOT, '.turbo/cache')}'; ${script}`);

beforeAll(async () => {
  registry = await startRegistry(storage.directory);
  cloneInto(clone);
  inClone('npm run changeset -- --version');
  expect(fs.existsSync(clone.path('apps/cli/dist'))).toBe(false);

  clone.write('.npmrc', `registry=${registry.url}\n${registry.settings}`);
  // Not through our own script, which builds first. The packages must see to that themselves, all at the same time.
  inClone(`PATH=$PWD/node_modules/.bin:$PATH npm_config_registry=${registry.url} changeset publish --no-git-tag`);
});
afterAll(() => {
  registry?.stop();
  [clone, storage].forEach((sandbox) => sandbox.remove());
});

test.each(PACKAGES)('%s is published with all of its build, and no bytecode', (directory) => {
  const { name, version } = manifestOf(directory);
  const published = storage.ok(`tar -tzf storage/${name}/*-${version}.tgz | sed -n 's|^package/dist|dist|p' | sort`);
  const built = clone.ok(`cd ${directory}; find dist -type f ! -name '*.bytecode' | sort`);
  expect(published).toMatch(/^dist\/(?:esm\/index\.js|bin\/ident)$/m);
  expect(published).toBe(built);
});

describe.each(Object.entries(MANAGERS))('%s installs from the registry', (_, add) => {
  function projectWith(name) {
    const sandbox = sandboxWith();
    sandbox.write('.npmrc', `${registry.settings}cache=${storage.path('cache')}\ncache-dir=${storage.path('cache')}\n`);
    add(sandbox, name);
    return sandbox;
  }

  test('the CLI', () => expectNineCommands(projectWith('@commav/cli').path('node_modules/.bin')));
  test('the parser alone', () => expectWorkingParser(projectWith('@commav/format-grammar')));
  test('the date parser alone', () => expectWorkingDateParser(projectWith('@commav/datetime')));
});

describe('packing', () => {
  const packed = (file) => inClone(`cd packages/keywords; tar -xzOf "$(npm pack --silent)" package/${file}`);

  // The apps would be built again too, which takes long and shows nothing more.
  beforeAll(() => void clone.ok('rm -r apps packages/commands packages/command-line'));

  test('builds again after a change to the source', () => {
    clone.ok('echo "export const added = 1;" >>packages/keywords/src/index.ts');
    expect(packed('dist/esm/index.js')).toContain('added');
  });

  test('builds again if a part of the build is gone, also past an old lock that is empty', () => {
    clone.ok('rm -r packages/keywords/dist/cjs; touch -d yesterday .turbo/packing.lock');
    expect(packed('dist/cjs/index.js')).toContain('added');
  });

  test('leaves out the files of an older build', () => {
    clone.ok('touch packages/keywords/dist/old.js');
    expect(() => packed('dist/old.js')).toThrow('Not found in archive');
  });

  test('fails if the build does, also past the lock of a killed run', () => {
    clone.ok(
      'echo "export const wrong: number = true;" >>packages/keywords/src/index.ts; sh -c \'echo $$\' >.turbo/packing.lock',
    );
    expect(() => inClone('npm pack ./packages/keywords')).toThrow("not assignable to type 'number'");
  });
});
