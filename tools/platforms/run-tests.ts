// npm run test:platforms [-- standalone | node | windows | firefox]...: the tests, on runtimes other than the Node at hand.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT, SABOTAGED_BIN, STANDALONE_BIN } from '../support/programs.js';
import { buildArchive } from './archive.js';
import { fetchNewestNode } from './runtimes.js';
import { buildExecutable, HOST } from './standalone.js';

function runTests(platform: string, filters: string[], node = process.execPath): void {
  console.log(`Testing on: ${platform}`);
  const { status } = spawnSync(node, [path.join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...filters], {
    env: { ...process.env, COMMAV_PLATFORM: platform },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

/** The tests of what depends on the runtime. The others try the same bundles' logic again, and run with COMMAV_SLOW=1. */
const OF_THE_RUNTIME = [
  'standalone.platform',
  'scenarios.test',
  'clients.test',
  'reliability/files',
  'processes.test',
  'system.test',
  'users.test',
  'faults.test',
  'signals.sweep',
  'saves.test',
  'random.test',
];

const platforms: Record<string, () => void> = {
  standalone() {
    buildExecutable(STANDALONE_BIN);
    buildArchive(path.dirname(STANDALONE_BIN), HOST);
    buildExecutable(SABOTAGED_BIN, HOST, path.join(ROOT, 'tools/reliability/saboteur.mjs'));
    runTests(
      'standalone',
      process.env.COMMAV_SLOW ? [...OF_THE_RUNTIME, 'tools/conformance', 'tools/reliability'] : OF_THE_RUNTIME,
    );
  },
  node: () => runTests('node', ['scenarios.test'], fetchNewestNode()),
  firefox: () => runTests('firefox', ['page-views.test']),
  windows: () => runTests('windows', ['windows.platform']),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(platforms);
for (const name of wanted) {
  if (!(name in platforms)) throw new Error(`${name}: not one of ${Object.keys(platforms).join(' ')}`);
  platforms[name]!();
}
