import { chmodSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';

/** Bundled CommonJS starts fastest. Minifying saves some milliseconds more, which is a tenth of a short run. */
export const BUNDLE: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  tsconfig: path.join(import.meta.dirname, '../../tsconfig.json'),
  supported: { 'dynamic-import': false },
  minify: true,
  metafile: true,
  logLevel: 'warning',
};

/** Left alone, esbuild copies every export of a built-in module for each file that imports it, at every start. */
const directBuiltins: Plugin = {
  name: 'direct-builtins',
  setup(builder) {
    builder.onResolve({ filter: /^node:(?:fs|path)$/ }, (request) => ({ path: request.path, namespace: 'builtin' }));
    builder.onLoad({ filter: /./, namespace: 'builtin' }, (request) => ({
      contents: `export default process.getBuiltinModule('${request.path}');`,
    }));
  },
};

/** Empties `dist` and bundles each entry point into `dist/bin`, under its name without an ending. */
export async function buildExecutables(entryPoints: Record<string, string>, plugins: Plugin[] = []): Promise<Metafile> {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist/man', { recursive: true });
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints,
    outdir: 'dist/bin',
    banner: { js: '#!/usr/bin/env node' },
    plugins: [directBuiltins, ...plugins],
  });
  for (const name of Object.keys(entryPoints)) {
    renameSync(`dist/bin/${name}.js`, `dist/bin/${name}`);
    chmodSync(`dist/bin/${name}`, 0o755);
  }
  writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
  return metafile!;
}

/** The licences of the packages that went into some bundles, which must travel with them. */
export function thirdPartyNotices(metafiles: Metafile[]): string {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const directories = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...directories].sort().map((directory) => {
    const { name, version } = JSON.parse(readFileSync(path.join(directory, 'package.json'), 'utf8'));
    const licence = readdirSync(directory).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file`);
    return `== ${name} ${version} ==\n\n${readFileSync(path.join(directory, licence), 'utf8').trim()}\n`;
  });
  return notices.join('\n');
}
