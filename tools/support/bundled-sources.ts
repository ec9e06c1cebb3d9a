// A Vitest plugin that bundles the packages' source at the start of a run. Vitest's own loader takes a second for each
// worker, and makes every call between modules slower, which counts most when the tests run once for each mutant.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vitest/config';

const ROOT = path.resolve(import.meta.dirname, '../..');
const PACKAGES = path.join(ROOT, 'packages');
const ENTRY = /^@commav\/([\w-]+)(\/revisions)?(\/internal)?$/;

/** For an import of some package's source, the file that it names. */
function sourceOf(specifier: string, importer: string): string | undefined {
  const [, name, directory = '', entry = '/index'] = ENTRY.exec(specifier) ?? [];
  const file = name
    ? path.join(PACKAGES, name, `src${directory}${entry}.js`)
    : path.resolve(path.dirname(importer), specifier);
  const source = file.replace(/\.js$/, '.ts');
  return /^[\w-]+[/\\]src[/\\]/.test(path.relative(PACKAGES, source)) && fs.existsSync(source) ? source : undefined;
}

function filesIn(directory: string): string[] {
  return fs.readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    if (!entry.isDirectory()) return /\.tsx?$/.test(file) ? file : [];
    return ['node_modules', 'dist'].includes(entry.name) ? [] : filesIn(file);
  });
}

/** Each module that is imported from outside the packages' source becomes an entry point. They share their code. */
async function bundle(outdir: string): Promise<void> {
  const importers = ['apps', 'packages', 'tools']
    .flatMap((directory) => filesIn(path.join(ROOT, directory)))
    .filter((file) => !sourceOf(file, file));
  const imported = importers.flatMap((file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/ from '(.*)';/g)].flatMap(
      ([, specifier]) => sourceOf(specifier!, file) ?? [],
    ),
  );
  process.on('exit', () => fs.rmSync(outdir, { recursive: true, force: true }));
  await build({
    entryPoints: [...new Set(imported)],
    outdir,
    outbase: PACKAGES,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    sourcemap: true,
    format: 'esm',
    platform: 'node',
    tsconfig: path.join(ROOT, 'tsconfig.json'),
  });
}

export function bundledSources(): Plugin {
  // Vitest leaves whatever lies in a `node_modules` to Node's own loader.
  const outdir = path.join(ROOT, 'tools/support/node_modules', `bundles-${process.pid}`);
  let bundling: Promise<void> | undefined;
  return {
    name: 'bundled-sources',
    enforce: 'pre',
    async resolveId(specifier, importer = '') {
      const source = sourceOf(specifier, importer);
      if (!source) return undefined;
      await (bundling ??= bundle(outdir));
      return path.join(outdir, path.relative(PACKAGES, source).replace(/\.ts$/, '.mjs'));
    },
  };
}
