// npm run tarball -- NAME: packs one package together with all that it depends on, and prints the path of the tarball.
// A plain tarball names the other @commav packages by version, and pnpm looks for those only in a registry.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../support/programs.js';
import { manifestOf, PACKAGES } from './packages.js';

/** Copies a package, and puts its dependencies, and theirs, into the `node_modules` of the copy. */
function copyWithDependencies(directory: string, staging: string): void {
  const sources = new Map([[staging, directory]]);
  for (const [target, source] of sources) {
    fs.cpSync(source, target, { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
    for (const name of Object.keys(manifestOf(source).dependencies ?? {})) {
      const found = installedDependency(source, name);
      const place = path.join(staging, 'node_modules', name);
      if ((sources.get(place) ?? found) !== found) throw new Error(`${name} is needed in two versions`);
      sources.set(place, found);
    }
  }
}

function installedDependency(directory: string, name: string): string {
  const places = createRequire(path.join(directory, 'package.json')).resolve.paths(name)!;
  return fs.realpathSync(places.map((place) => path.join(place, name)).find((place) => fs.existsSync(place))!);
}

function pack(directory: string, destination: string): string {
  const staging = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-tarball-'));
  try {
    copyWithDependencies(directory, staging);
    // The build is done, and the scripts work only in this repository.
    const manifest = { ...manifestOf(directory), scripts: undefined };
    const bundleDependencies = Object.keys(manifest.dependencies ?? {});
    fs.writeFileSync(path.join(staging, 'package.json'), JSON.stringify({ ...manifest, bundleDependencies }, null, 2));
    const options = { cwd: staging, encoding: 'utf8', shell: process.platform === 'win32' } as const;
    const name = execFileSync('npm', ['pack', '--loglevel=error'], options).trim();
    fs.copyFileSync(path.join(staging, name), path.join(destination, name));
    return path.join(destination, name);
  } finally {
    fs.rmSync(staging, { recursive: true });
  }
}

const names = process.argv.slice(2).map((name) => name.replace(/^@commav\//, ''));
const known = PACKAGES.map((directory) => path.basename(directory));
const unknown = names.find((name) => !known.includes(name));
if (names.length === 0 || unknown !== undefined) {
  const problem = unknown === undefined ? 'Name a package' : `There is no package ${unknown}`;
  console.error(`${problem}. Usage: npm run tarball -- NAME, where NAME is one of ${known.join(', ')}.`);
  process.exit(2);
}
for (const name of names) {
  console.log(pack(path.join(ROOT, PACKAGES[known.indexOf(name)]!), process.env.INIT_CWD ?? process.cwd()));
}
