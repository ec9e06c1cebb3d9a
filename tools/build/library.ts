// Builds the package in the current directory: ES modules with types, and the same for CommonJS.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { stdio: 'inherit' });
cpSync('dist/esm', 'dist/cjs', {
  recursive: true,
  filter: (source) => source.endsWith('.d.ts') || statSync(source).isDirectory(),
});
buildSync({
  entryPoints: ['dist/esm/index.js'],
  outfile: 'dist/cjs/index.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  tsconfig: 'tsconfig.json',
});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
