// Vitest's global set-up: bundles the server once for all test files.
import path from 'node:path';
import { build } from 'esbuild';
import { BUNDLE } from '../../build/executables.js';
import { NODE_BIN } from '../programs.js';
import { RUNS_IN_PROCESS, SERVER_BUNDLE } from './start.js';

export async function setup(): Promise<void> {
  if (!RUNS_IN_PROCESS) return;
  await build({
    ...BUNDLE,
    entryPoints: [path.join(import.meta.dirname, 'server.ts')],
    outfile: SERVER_BUNDLE,
    format: 'esm',
    minify: false,
    supported: {},
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    plugins: [
      {
        // The page's code exists only in the build.
        name: 'built-page',
        setup: (builder) =>
          builder.onResolve({ filter: /^@commav\/browse$/ }, () => ({
            path: path.join(NODE_BIN, '../lib/page.js'),
            external: true,
          })),
      },
    ],
  });
}
