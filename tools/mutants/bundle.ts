// Runs in Stryker's copy of the project, after it has put in the mutants: bundles each module that a test imports.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { bundledAs, BUNDLES } from './sources.js';

const importers = ['packages/commands/test', 'tools/support'].flatMap((directory) =>
  fs.readdirSync(directory, { recursive: true, encoding: 'utf8' }).map((name) => path.join(directory, name)),
);
const imported = importers
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(/ from '(.*)';/g)])
  .flatMap(([, specifier]) => bundledAs(specifier!) ?? []);

await build({
  entryPoints: [...new Set(imported)].map((name) => `${name}.ts`),
  outdir: BUNDLES,
  outbase: '.',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  tsconfig: 'tsconfig.json',
  // Stryker links the dependencies into its copy only after this step. The copy lies two levels below the project.
  nodePaths: fs.readdirSync('packages').map((name) => path.resolve('../../packages', name, 'node_modules')),
});
