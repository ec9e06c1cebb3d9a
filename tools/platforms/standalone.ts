// Joins the CLI's bundles and the Bun runtime into one executable.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { BUNDLE_OF_EXECUTABLE } from '../build/precompile.js';
import { NODE_BIN } from '../support/programs.js';
import { BUN_VERSION, fetchBun } from './runtimes.js';

export const TARGETS = ['linux', 'darwin', 'windows'].flatMap((system) => [`${system}-x64`, `${system}-aarch64`]);
export const HOST = `${process.platform.replace('win32', 'windows')}-${process.arch.replace('arm64', 'aarch64')}`;

const NAMES = Object.keys(manifest.bin);
export const CLI_DIST = path.dirname(NODE_BIN);

const NO_AUTOLOADING = ['dotenv', 'bunfig', 'tsconfig', 'package-json'].map((kind) => `--no-compile-autoload-${kind}`);

/** They would load other code, open a debugger, or turn `co` into Bun itself, and Bun has no switch against them. */
export const DISARMED_VARIABLES = ['BUN_OPTIONS', 'BUN_BE_BUN', 'BUN_INSPECT'];

/** On macOS and Windows, Bun sends crash reports to the first address. The second is reserved, and never resolves. */
export const CRASH_REPORT_ADDRESSES = ['https://bun.report', 'https://no.invalid'] as const;

function replaceAll(runtime: Buffer, text: string, start: string): void {
  if (!runtime.includes(text)) throw new Error(`Bun ${BUN_VERSION} no longer spells out ${text}`);
  for (let at = 0; (at = runtime.indexOf(text, at)) >= 0;) runtime.write(start, at);
}

/** Respells those variables' names with `=`, which no real name can hold, and replaces the address for crash reports. */
function disarmed(runtime: Buffer): Buffer {
  for (const name of DISARMED_VARIABLES) replaceAll(runtime, name, 'BUN=');
  replaceAll(runtime, ...CRASH_REPORT_ADDRESSES);
  return runtime;
}

/** Only the bundle for the name called by is loaded. Under any other name the executable is `rcs`. */
function entrySource(preload: string | undefined): string {
  return [
    preload ? `require(${JSON.stringify(preload)});` : '',
    String.raw`switch (/([^/\\]*?)(?:\.exe)?$/.exec(process.argv0.toLowerCase())[1]) {`,
    ...Object.entries(BUNDLE_OF_EXECUTABLE).map(
      ([name, bundle]) =>
        `${name === 'rcs' ? 'default' : `case '${name}'`}: require('./lib/${bundle}.js').start('${name}'); break;`,
    ),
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
  // Changing the runtime has made its signature invalid.
  if (target.startsWith('darwin') && process.platform === 'darwin') {
    execFileSync('codesign', ['--force', '--sign', '-', executable]);
  }
  for (const name of NAMES) {
    // On Windows, a symbolic link takes a privilege to make.
    if (ending) fs.linkSync(executable, path.join(bin, name + ending));
    else fs.symlinkSync('commav', path.join(bin, name));
  }
}
