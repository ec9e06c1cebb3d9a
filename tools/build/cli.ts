// Builds apps/cli, from its own folder.
import { writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { cliManPages } from './cli-man-pages.js';
import { BUNDLE, buildExecutables, thirdPartyNotices } from './executables.js';
import { precompile } from './precompile.js';

const separateHelp: Plugin = {
  name: 'separate-help',
  setup: (builder) =>
    builder.onResolve({ filter: /help\/help\.js$/ }, () => ({ path: '../lib/help.js', external: true })),
};

const entryPoints = Object.fromEntries(Object.keys(manifest.bin).map((name) => [name, `src/bin/${name}.ts`]));
const executables = await buildExecutables(entryPoints, [separateHelp]);
const { metafile } = await build({
  ...BUNDLE,
  entryPoints: ['src/help/help.ts'],
  outfile: 'dist/lib/help.js',
  // yargs is an ES module and asks where it is.
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
});
for (const name of Object.keys(entryPoints)) precompile(name);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([executables, metafile!]));
for (const [name, page] of cliManPages(manifest.version)) writeFileSync(`dist/man/${name}.1`, page);
