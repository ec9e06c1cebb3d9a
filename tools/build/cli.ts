// Builds apps/cli, from its own directory: the commands' bundles in `dist/lib`, and the launchers in `dist/bin`.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { buildBrowse } from './browse.js';
import { cliManPages } from './cli-man-pages.js';
import { BUNDLE, directBuiltins, emptyDist, thirdPartyNotices } from './executables.js';
import { BUNDLE_OF_EXECUTABLE, precompile } from './precompile.js';
import { sharedBundleOf } from './shared-bundles.js';
import { writeBuildStamp } from '../setup/build-stamp.mjs';

/** For each bundle, the names of its modules and their source files. */
const bundles = new Map([['dispatch', new Map([['dispatch', path.resolve('src/dispatch.ts')]])]]);

/** Each module that the source imports with `import()` goes into another bundle. */
const loadedOnDemand: Plugin = {
  name: 'loaded-on-demand',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind, namespace, path: specifier, resolveDir }) => {
      if (namespace === 'shared') return { path: specifier, external: true };
      if (kind !== 'dynamic-import') return undefined;
      const name = specifier === '@commav/browse' ? 'page' : path.basename(specifier, '.js');
      const bundle = sharedBundleOf(name) ?? name;
      if (name !== 'page' && name !== 'help') {
        bundles.set(bundle, (bundles.get(bundle) ?? new Map()).set(name, path.join(resolveDir, specifier)));
      }
      return bundle === name ? { path: `../lib/${name}.js`, external: true } : { path: name, namespace: 'shared' };
    });
    builder.onLoad({ filter: /./, namespace: 'shared' }, ({ path: name }) => ({
      contents: `module.exports = require('../lib/${sharedBundleOf(name)}.js')['${name}'];`,
    }));
  },
};

function entrySource(bundle: string, modules: Map<string, string>): string {
  const sources = [...modules].map(([name, file]) => ({ name, file: JSON.stringify(file) }));
  if (!modules.has(bundle)) {
    return sources
      .map(({ name, file }) => `export * as '${name}' from ${file};`)
      .sort()
      .join('\n');
  }
  if (!Object.values(BUNDLE_OF_EXECUTABLE).includes(bundle)) return `export * from ${sources[0]!.file};`;
  return `
    import { runAsProcess } from '@commav/command-line';
    import { main } from ${sources[0]!.file};
    module.exports = { main, start: (program) => runAsProcess(program, main) };`;
}

emptyDist();
const metafiles = [];
// The map grows as the bundles name further ones.
for (const [name, modules] of bundles) {
  const stdin = { contents: entrySource(name, modules), resolveDir: '.' };
  const plugins = [loadedOnDemand, directBuiltins];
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
precompile([...bundles.keys()]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(metafiles));
for (const [name, text] of cliManPages(manifest.version)) writeFileSync(`dist/man/${name}.1`, text);
writeBuildStamp();
