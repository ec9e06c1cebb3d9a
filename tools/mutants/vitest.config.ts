// How Stryker runs the tests, once for each mutant.
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { bundledSources } from '../support/bundled-sources.js';
import { TESTS } from './sources.js';

export default defineConfig({
  root: path.resolve(import.meta.dirname, '../..'),
  plugins: [bundledSources()],
  test: { include: TESTS, isolate: false, unstubEnvs: true, testTimeout: 60_000 },
});
