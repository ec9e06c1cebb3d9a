import os from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { bundledSources } from './tools/support/bundled-sources.js';

const root = import.meta.dirname;

/** Tests that replace a module. They need the source as it is, and a process of their own. */
const MOCKING = '**/*.mocked.test.ts';

/** `npm run test:quick` does not build, so it takes only the tests that need no executable. */
const PLACES = process.env.COMMAV_QUICK ? 'packages' : '{apps,packages,tools}';

const common = {
  // `npm run test:platforms` and `npm run test:slow` run these.
  exclude: [
    '**/node_modules/**',
    ...(process.env.COMMAV_PLATFORM ? [] : ['**/*.platform.test.ts']),
    ...(process.env.COMMAV_SLOW || process.env.COMMAV_PLATFORM ? [] : ['**/*.slow.test.ts']),
  ],
  // Generous on purpose: a time limit here only catches hangs. Speed belongs to the benchmark.
  testTimeout: 600_000,
  hookTimeout: 600_000,
  // Most tests spend part of their time waiting for other processes.
  maxWorkers: os.availableParallelism() + 1,
  env: { COMMAV_SENDMAIL: '', TZ: 'UTC' },
  unstubEnvs: true,
};

export default defineConfig({
  test: {
    globalSetup: 'tools/support/in-process/build-server.ts',
    projects: [
      {
        plugins: [bundledSources()],
        resolve: { alias: { '@commav/ident': path.join(root, 'apps/ident/src/index.ts') } },
        test: {
          ...common,
          name: 'main',
          include: [`${PLACES}/**/*.test.ts`],
          exclude: [...common.exclude, MOCKING],
          // Files share their worker, and with it the loaded code and the server that runs our commands.
          isolate: false,
        },
      },
      {
        resolve: {
          alias: [
            { find: /^@commav\/([^/]*)\/(.*internal)$/, replacement: path.join(root, 'packages/$1/src/$2.ts') },
            { find: /^@commav\/(.*)$/, replacement: path.join(root, 'packages/$1/src/index.ts') },
          ],
        },
        test: { ...common, name: 'mocked', include: [`${PLACES}/${MOCKING}`] },
      },
    ],
  },
});
