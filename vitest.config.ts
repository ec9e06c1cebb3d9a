import os from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;

export default defineConfig({
  resolve: {
    alias: [
      { find: '@commav/ident', replacement: path.join(root, 'apps/ident/src/index.ts') },
      { find: /^@commav\/(.*)$/, replacement: path.join(root, 'packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['**/*.test.ts'],
    // `npm run test:platforms` and `npm run test:slow` run these.
    exclude: [
      '**/node_modules/**',
      '.stryker-tmp/**',
      ...(process.env.COMMAV_PLATFORM ? [] : ['**/*.platform.test.ts']),
      ...(process.env.COMMAV_SLOW ? [] : ['**/*.slow.test.ts']),
    ],
    // Generous on purpose: a time limit here only catches hangs. Speed belongs to the benchmark.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    globalSetup: 'tools/support/in-process/build-server.ts',
    // Most tests spend part of their time waiting for other processes.
    maxWorkers: os.availableParallelism() + 1,
    env: { COMMAV_SENDMAIL: '', TZ: 'UTC' },
  },
});
