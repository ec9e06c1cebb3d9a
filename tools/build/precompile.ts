// Compiling a bundle is most of what a short run adds to Node's own start, so it is done here, once.
import fs from 'node:fs';
import path from 'node:path';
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

/*
 * Bytecode suits one V8 only. Under any other its file is not found, and the source is compiled as usual.
 *
 * V8 checks neither that bytecode is undamaged nor, beyond the length, that it was made from this source. So the file
 * holds the source and two copies of the bytecode, which must all match. Comparing them takes a few microseconds,
 * where loading a module that has a checksum would take milliseconds.
 */
const launcher = (program: string, bundle: string, afterCompiling = ''): string => `#!/usr/bin/env node
const fs = process.getBuiltinModule('node:fs');
function bytecodeFor(source, file) {
  let stored;
  try {
    stored = fs.readFileSync(file);
  } catch {
    return undefined;
  }
  const size = (stored.length - source.length) / 2;
  if (!Number.isInteger(size) || size <= 0) return undefined;
  const bytecode = stored.subarray(0, size);
  return bytecode.equals(stored.subarray(size, 2 * size)) && source.equals(stored.subarray(2 * size)) ? bytecode : undefined;
}
function load(name) {
  if (!name.startsWith('../lib/')) return require(name);
  const filename = __dirname + '/' + name;
  const source = fs.readFileSync(filename);
  const bytecodeFile = filename + '.' + process.versions.v8 + '-' + process.arch + '.bytecode';
  const cachedData = bytecodeFor(source, bytecodeFile);
  const text = '(function (require, module, __filename) {' + source + '\\n})';
  const script = new (process.getBuiltinModule('node:vm').Script)(text, { filename, cachedData });
  const loaded = {};
  ${afterCompiling}script.runInThisContext()(load, loaded, filename);
  return loaded.exports;
}
load('../lib/${bundle}.js').start('${program}');
`;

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
