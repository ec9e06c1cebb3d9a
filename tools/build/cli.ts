// Builds apps/cli, from its own directory.
import { writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { buildBrowse } from './browse.js';
import { cliManPages } from './cli-man-pages.js';
import { BUNDLE, buildExecutables, thirdPartyNotices } from './executables.js';
import { precompile } from './precompile.js';

/** These take longer to load than most commands to run. */
const loadedWhenNeeded: Plugin = {
  name: 'loaded-when-needed',
  setup(builder) {
    builder.onResolve({ filter: /help\/help\.js$/ }, () => ({ path: '../lib/help.js', external: true }));
    builder.onResolve({ filter: /^@commav\/browse$/ }, () => ({ path: '../lib/browse.js', external: true }));
  },
};

const entryPoints = Object.fromEntries(Object.keys(manifest.bin).map((name) => [name, `src/bin/${name}.ts`]));
const executables = await buildExecutables(entryPoints, [loadedWhenNeeded]);
const { metafile } = await build({
  ...BUNDLE,
  entryPoints: ['src/help/help.ts'],
  outfile: 'dist/lib/help.js',
  // yargs is an ES module and asks where it is.
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
});
const page = await buildBrowse('dist/lib/browse.js');
precompile(Object.keys(entryPoints));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([executables, metafile!, page]));
for (const [name, text] of cliManPages(manifest.version)) writeFileSync(`dist/man/${name}.1`, text);
