// Builds the package in the current directory: ES modules with types, and the same for CommonJS.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { writeBuildStamp } from '../setup/build-stamp.mjs';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The parser's code for revisions, which `commands` needs more of than the parser exports. */
const PARSER = '@commav/format-grammar';
const INTERNAL = `${PARSER}/revisions/internal`;
const PARSER_BUILD = '../format-grammar/dist/esm';
const PARSER_COPY = 'dist/esm/format-grammar';

function copyTypes(from: string, to: string): void {
  cpSync(from, to, { recursive: true, filter: (source) => source.endsWith('.d.ts') || statSync(source).isDirectory() });
}

/** Bundles one module with its package's other files. A second entry imports the main one, so that they share their classes. */
async function bundle(entry: string, options: BuildOptions, main: { file: string; specifier: string }): Promise<void> {
  await build({
    entryPoints: [entry],
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    tsconfig: 'tsconfig.json',
    plugins: [
      {
        name: 'main-entry',
        setup(builder) {
          builder.onResolve({ filter: /^\.\..*index\.js$/ }, (request) =>
            path.resolve(request.resolveDir, request.path) === path.resolve(main.file)
              ? { path: main.specifier, external: true }
              : undefined,
          );
        },
      },
    ],
    ...options,
  });
}

/** Rewrites each compiled file, and returns whether that changed any. */
function rewrite(change: (text: string, file: string) => string): boolean {
  let isChanged = false;
  for (const entry of readdirSync('dist/esm', { recursive: true, encoding: 'utf8' })) {
    const file = path.join('dist/esm', entry);
    if (!/\.[jt]s$/.test(file)) continue;
    const before = readFileSync(file, 'utf8');
    const after = change(before, file);
    if (after === before) continue;
    writeFileSync(file, after);
    isChanged = true;
  }
  return isChanged;
}

/** The packages are versioned on their own, so one cannot rely on another's internals at run time. It takes a copy. */
async function includeParserInternals(): Promise<void> {
  const copy = `${PARSER_COPY}/revisions/internal.js`;
  const pathFrom = (file: string): string => `./${path.relative(path.dirname(file), copy)}`.replaceAll('\\', '/');
  if (!rewrite((text, file) => text.replaceAll(INTERNAL, pathFrom(file)))) return;
  copyTypes(PARSER_BUILD, PARSER_COPY);
  for (const shared of ['index', 'model']) {
    writeFileSync(`${PARSER_COPY}/${shared}.d.ts`, `export * from '${PARSER}';\n`);
  }
  const main = { file: `${PARSER_BUILD}/index.js`, specifier: PARSER };
  await bundle(`${PARSER_BUILD}/revisions/internal.js`, { outfile: copy, format: 'esm' }, main);
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { stdio: 'inherit' });
if (name !== PARSER) await includeParserInternals();
// This is the same type, in a form that TypeScript before 5.7 reads too.
rewrite((text) => text.replaceAll('Uint8Array<ArrayBuffer>', "ReturnType<Uint8Array['slice']>"));
copyTypes('dist/esm', 'dist/cjs');
for (const entry of Object.keys(exports).filter((key) => key !== './package.json')) {
  const main = { file: 'dist/esm/index.js', specifier: '../index.js' };
  await bundle(`dist/esm/${entry}/index.js`, { outfile: `dist/cjs/${entry}/index.js`, format: 'cjs' }, main);
}
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
writeBuildStamp();
