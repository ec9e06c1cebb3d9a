// Compiling a bundle is most of what a short run adds to Node's own start, so it is done here, once.
import fs from 'node:fs';
import v8 from 'node:v8';
import vm from 'node:vm';

/** Bytecode suits one V8 only. Under any other the file is not found, and the source is compiled as usual. */
const BYTECODE_ENDING = '`.${process.versions.v8}-${process.arch}.bytecode`';

const launcher = (name: string): string => `#!/usr/bin/env node
const fs = process.getBuiltinModule('node:fs');
const filename = __dirname + '/../lib/${name}.js';
const bytecode = filename + ${BYTECODE_ENDING};
const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
const source = '(function (require) {' + fs.readFileSync(filename, 'utf8') + '\\n})';
new (process.getBuiltinModule('node:vm').Script)(source, { filename, cachedData }).runInThisContext()(require);
`;

/** esbuild leaves regular expressions as they are, and one wide character doubles the size of the source in memory. */
function inAscii(source: string): string {
  return source.replace(/[\x80-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Moves a bundle from `dist/bin` to `dist/lib`, puts its bytecode beside it, and leaves a launcher. */
export function precompile(name: string): void {
  const source = inAscii(fs.readFileSync(`dist/bin/${name}`, 'utf8').replace(/^#!.*\n/, ''));
  v8.setFlagsFromString('--no-lazy');
  const script = new vm.Script(`(function (require) {${source}\n})`);
  // V8 takes bytecode only under the flags that it was saved with.
  v8.setFlagsFromString('--lazy');
  fs.writeFileSync(`dist/lib/${name}.js`, source);
  fs.writeFileSync(`dist/lib/${name}.js${vm.runInThisContext(BYTECODE_ENDING)}`, script.createCachedData());
  fs.writeFileSync(`dist/bin/${name}`, launcher(name));
}
