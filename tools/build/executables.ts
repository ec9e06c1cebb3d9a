import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';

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
export const directBuiltins: Plugin = {
  name: 'direct-builtins',
  setup(builder) {
    builder.onResolve({ filter: /^node:(?:fs|path)$/ }, (request) => ({ path: request.path, namespace: 'builtin' }));
    builder.onLoad({ filter: /./, namespace: 'builtin' }, (request) => ({
      contents: `export default process.getBuiltinModule('${request.path}');`,
    }));
  },
};

export function emptyDist(): void {
  rmSync('dist', { recursive: true, force: true });
  for (const name of ['bin', 'man']) mkdirSync(`dist/${name}`, { recursive: true });
  writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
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
