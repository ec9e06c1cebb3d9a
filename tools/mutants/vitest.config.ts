// How Stryker runs the tests, once for each mutant.
import path from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';
import { bundledAs, BUNDLES, TESTS } from './sources.js';

const root = path.resolve(import.meta.dirname, '../..');

/** Loading the source module by module would take most of each run, so the tests get it from `bundle.ts`. */
const fromBundles: Plugin = {
  name: 'from-bundles',
  enforce: 'pre',
  resolveId(specifier) {
    const name = bundledAs(specifier);
    return name && path.join(root, BUNDLES, `${name}.js`);
  },
};

export default defineConfig({
  root,
  plugins: [fromBundles],
  test: {
    include: TESTS,
    isolate: false,
    testTimeout: 60_000,
    server: { deps: { external: [new RegExp(BUNDLES)] } },
  },
});
