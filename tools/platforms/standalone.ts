// Joins the CLI's bundles and the Bun runtime into one executable.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { NODE_BIN, ROOT } from '../support/programs.js';
import { BUN_VERSION, fetchBun, fetchPackage } from './runtimes.js';

export const TARGETS = ['linux', 'darwin', 'windows'].flatMap((system) => [`${system}-x64`, `${system}-aarch64`]);
export const HOST = `${process.platform.replace('win32', 'windows')}-${process.arch.replace('arm64', 'aarch64')}`;

const NAMES = Object.keys(manifest.bin);
const CLI_DIST = path.dirname(NODE_BIN);

const NO_AUTOLOADING = ['dotenv', 'bunfig', 'tsconfig', 'package-json'].map((kind) => `--no-compile-autoload-${kind}`);

/** They would load other code, open a debugger, or turn `co` into Bun itself, and Bun has no switch against them. */
const DISARMED_VARIABLES = ['BUN_OPTIONS', 'BUN_BE_BUN', 'BUN_INSPECT'];

/** Respells those names in the runtime with `=`, which no variable's name can hold. */
function disarmed(runtime: Buffer): Buffer {
  for (const name of DISARMED_VARIABLES) {
    if (!runtime.includes(name)) throw new Error(`Bun ${BUN_VERSION} no longer spells out ${name}`);
    for (let at = 0; (at = runtime.indexOf(name, at)) >= 0;) runtime.write('BUN=', at);
  }
  return runtime;
}

/** Only the bundle for the name called by is loaded. Under any other name the executable is `rcs`. */
function entrySource(preload: string | undefined): string {
  return [
    preload ? `require(${JSON.stringify(preload)});` : '',
    String.raw`switch (/([^/\\]*?)(?:\.exe)?$/.exec(process.argv0.toLowerCase())[1]) {`,
    ...NAMES.map((name) => `case '${name}': require('./lib/${name}.js'); break;`),
    `default: require('./lib/rcs.js');`,
    '}',
  ].join('\n');
}

/** Fills `bin` with the executable and its nine names. Tests use `preload` to build in a module that runs first. */
export function buildExecutable(bin: string, target = HOST, preload?: string): void {
  const ending = target.startsWith('windows') ? '.exe' : '';
  const executable = path.join(bin, `commav${ending}`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-build-'));
  try {
    fs.cpSync(CLI_DIST, scratch, { recursive: true });
    fs.writeFileSync(path.join(scratch, 'commav.js'), entrySource(preload));
    fs.writeFileSync(path.join(scratch, 'runtime'), disarmed(fs.readFileSync(fetchBun(target))), { mode: 0o755 });
    fs.rmSync(bin, { recursive: true, force: true });
    fs.mkdirSync(bin, { recursive: true });
    const flags = ['--compile', '--bytecode', `--target=bun-${target}`, '--compile-executable-path=runtime'];
    execFileSync(fetchBun(HOST), ['build', ...flags, ...NO_AUTOLOADING, 'commav.js', `--outfile=${executable}`], {
      cwd: scratch,
    });
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
  for (const name of NAMES) {
    // On Windows, a symbolic link takes a privilege to make.
    if (ending) fs.linkSync(executable, path.join(bin, name + ending));
    else fs.symlinkSync('commav', path.join(bin, name));
  }
}

function runtimeNotice(): string {
  const licence = fs.readFileSync(
    path.join(fetchPackage('bun-types', BUN_VERSION), 'docs/project/license.mdx'),
    'utf8',
  );
  return (
    `The executable holds Bun ${BUN_VERSION} (https://github.com/oven-sh/bun), changed only so that it ignores the variables\n` +
    `${DISARMED_VARIABLES.join(', ')}. To join commav with a Bun that you have relinked, see docs/platforms.md in\n` +
    `commav's source. Bun's own notice follows.\n${licence.replace(/^---[^]*?---/, '')}`
  );
}

/** Adds man pages and licences beside `bin`, and packs all into an archive, whose path it returns. */
export function buildArchive(directory: string, target: string): string {
  const name = `commav-${manifest.version}-${target}`;
  const docs = path.join(directory, 'share/doc/commav');
  fs.cpSync(path.join(CLI_DIST, 'man'), path.join(directory, 'share/man/man1'), { recursive: true });
  fs.cpSync(path.join(ROOT, 'LICENSE'), path.join(docs, 'LICENSE'));
  fs.cpSync(path.join(CLI_DIST, 'THIRD-PARTY-NOTICES.txt'), path.join(docs, 'THIRD-PARTY-NOTICES.txt'));
  fs.writeFileSync(path.join(docs, 'RUNTIME-NOTICES.txt'), runtimeNotice());
  execFileSync('tar', ['-czf', `${name}.tar.gz`, 'bin', 'share'], { cwd: directory });
  return path.join(directory, `${name}.tar.gz`);
}
