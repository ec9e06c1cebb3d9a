// npm run test:platforms [-- standalone | node | windows | firefox]...: the tests, on runtimes other than the Node at hand.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { ROOT, SABOTAGED_BIN, STANDALONE_BIN } from '../support/programs.js';
import { buildArchive } from './archive.js';
import { fetchNewestNode } from './runtimes.js';
import { buildExecutable, HOST } from './standalone.js';

/** The platforms run side by side, since most have a single test file. Each one's report is shown when it ends. */
function runTests(platform: string, filters: string[], node = process.execPath): void {
  const args = [path.join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...filters];
  execFile(
    node,
    args,
    { env: { ...process.env, COMMAV_PLATFORM: platform }, maxBuffer: Infinity },
    (error, stdout, stderr) => {
      console.log(`Tested on: ${platform}\n${stdout}${stderr}`);
      if (error) process.exitCode = 1;
    },
  );
}

/** The tests of what depends on the runtime. The others try the same bundles' logic again, and run with COMMAV_SLOW=1. */
const OF_THE_RUNTIME = [
  'standalone.platform',
  'scenarios.sampled',
  'clients.test',
  'reliability/files',
  'processes.test',
  'system.test',
  'users.slow',
  'faults.sampled',
  'signals.sampled',
  'saves.sampled',
  'random.sampled',
];

const platforms: Record<string, () => void> = {
  node: () => runTests('node', ['scenarios.sampled', 'compile-cache.platform'], fetchNewestNode()),
  firefox: () => runTests('firefox', ['page-views.slow', 'page-tasks.slow', 'page-input.slow']),
  windows: () => runTests('windows', ['windows.platform']),
  standalone() {
    buildExecutable(STANDALONE_BIN);
    buildArchive(path.dirname(STANDALONE_BIN), HOST);
    buildExecutable(SABOTAGED_BIN, HOST, path.join(ROOT, 'tools/reliability/saboteur.mjs'));
    runTests(
      'standalone',
      process.env.COMMAV_SLOW ? [...OF_THE_RUNTIME, 'tools/conformance', 'tools/reliability'] : OF_THE_RUNTIME,
    );
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(platforms);
for (const name of wanted) {
  if (!(name in platforms)) throw new Error(`${name}: not one of ${Object.keys(platforms).join(' ')}`);
  platforms[name]!();
}
