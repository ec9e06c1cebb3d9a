// Builds apps/cli, from its own directory: a bundle for each command in `dist/lib`, and the launchers in `dist/bin`.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { buildBrowse } from './browse.js';
import { cliManPages } from './cli-man-pages.js';
import { BUNDLE, directBuiltins, emptyDist, thirdPartyNotices } from './executables.js';
import { BUNDLE_OF_EXECUTABLE, precompile } from './precompile.js';

const modules = new Map([['dispatch', path.resolve('src/dispatch.ts')]]);

/** Each module that the source imports with `import()` becomes a bundle of its own. */
const loadedOnDemand: Plugin = {
  name: 'loaded-on-demand',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind, path: specifier, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const name = specifier === '@commav/browse' ? 'page' : path.basename(specifier, '.js');
      if (name !== 'page' && name !== 'help') modules.set(name, path.join(resolveDir, specifier));
      return { path: `../lib/${name}.js`, external: true };
    });
  },
};

emptyDist();
const metafiles = [];
// The map grows as the bundles name further ones.
for (const [name, source] of modules) {
  const startable = `
    import { runAsProcess } from '@commav/command-line';
    import { main } from ${JSON.stringify(source)};
    module.exports = { main, start: (program) => runAsProcess(program, main) };`;
  const isExecutable = Object.values(BUNDLE_OF_EXECUTABLE).includes(name);
  const stdin = { contents: isExecutable ? startable : `export * from ${JSON.stringify(source)};`, resolveDir: '.' };
  const plugins = [directBuiltins, loadedOnDemand];
  metafiles.push((await build({ ...BUNDLE, stdin, outfile: `dist/lib/${name}.js`, plugins })).metafile!);
}
const help = await build({
  ...BUNDLE,
  entryPoints: ['src/help/help.ts'],
  outfile: 'dist/lib/help.js',
  // yargs is an ES module and asks where it is.
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
});
metafiles.push(help.metafile!, await buildBrowse('dist/lib/page.js'));
precompile([...modules.keys()]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(metafiles));
for (const [name, text] of cliManPages(manifest.version)) writeFileSync(`dist/man/${name}.1`, text);
