// Compiling a bundle is most of what a short run adds to Node's own start, so it is done here, once.
import fs from 'node:fs';
import path from 'node:path';
import { warmUp } from './warm-up.js';

/** Bytecode suits one V8 only. Under any other the file is not found, and the source is compiled as usual. */
const launcher = (name: string, beforeRun = ''): string => `#!/usr/bin/env node
const fs = process.getBuiltinModule('node:fs');
const filename = __dirname + '/../lib/${name}.js';
const bytecode = filename + '.' + process.versions.v8 + '-' + process.arch + '.bytecode';
const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
const source = '(function (require) {' + fs.readFileSync(filename, 'utf8') + '\\n})';
const script = new (process.getBuiltinModule('node:vm').Script)(source, { filename, cachedData });
${beforeRun}script.runInThisContext()(require);
`;

/** Each run adds the functions that it has called. */
const SAVE_BYTECODE = "process.on('exit', () => fs.writeFileSync(bytecode, script.createCachedData()));\n";

/** esbuild leaves regular expressions as they are, and one wide character doubles the size of the source in memory. */
function inAscii(source: string): string {
  return source.replace(/[\x80-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * Moves the bundles from `dist/bin` to `dist/lib`, puts bytecode beside them, and leaves launchers.
 * All of the bytecode is loaded at every start, so it holds only what everyday commands call.
 */
export function precompile(names: string[]): void {
  for (const name of names) {
    fs.writeFileSync(
      `dist/lib/${name}.js`,
      inAscii(fs.readFileSync(`dist/bin/${name}`, 'utf8').replace(/^#!.*\n/, '')),
    );
    fs.writeFileSync(`dist/bin/${name}`, launcher(name, SAVE_BYTECODE));
  }
  warmUp(path.resolve('dist/bin'));
  for (const name of names) fs.writeFileSync(`dist/bin/${name}`, launcher(name));
}
