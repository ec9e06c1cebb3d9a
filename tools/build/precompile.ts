// Compiling a bundle is most of what a short run adds to Node's own start, so it is done here, once.
import fs from 'node:fs';
import path from 'node:path';
import { launcher } from './launcher.js';
import { warmUp } from './warm-up.js';

/** For each executable, the bundle in `dist/lib` that it starts. */
export const BUNDLE_OF_EXECUTABLE = {
  ci: 'ci',
  co: 'co',
  ident: 'ident',
  merge: 'merge',
  rcs: 'dispatch',
  rcsclean: 'clean',
  rcsdiff: 'diff',
  rcsmerge: 'rcsmerge',
  rlog: 'log',
};

/** Each run adds the functions that it has called. */
const SAVE_BYTECODE = `process.on('exit', () => {
  const bytecode = script.createCachedData();
  fs.writeFileSync(bytecodeFile, Buffer.concat([bytecode, bytecode, source]));
});`;

/** esbuild leaves regular expressions as they are, and one wide character doubles the size of the source in memory. */
function inAscii(source: string): string {
  return source.replace(/[\x80-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function writeLaunchers(afterCompiling?: string): void {
  for (const [program, bundle] of Object.entries(BUNDLE_OF_EXECUTABLE)) {
    fs.writeFileSync(`dist/bin/${program}`, launcher(program, bundle, afterCompiling), { mode: 0o755 });
  }
}

/**
 * Puts bytecode beside the bundles in `dist/lib`, and writes the launchers.
 * All of a bundle's bytecode is loaded at every start, so it holds only what everyday commands call.
 */
export function precompile(bundles: string[]): void {
  for (const file of bundles.map((name) => `dist/lib/${name}.js`)) {
    fs.writeFileSync(file, inAscii(fs.readFileSync(file, 'utf8')));
  }
  writeLaunchers(SAVE_BYTECODE);
  warmUp(path.resolve('dist/bin'));
  writeLaunchers();
}
