// The text of an executable in `dist/bin`, which starts a bundle with as little compiling as it can.

/*
 * A build has bytecode beside its bundles. Bytecode suits one V8 only, so under any other its file is not found.
 * The subcommands that share a bundle have a file each, since all of a file is loaded at every start.
 *
 * V8 checks neither that bytecode is undamaged nor, beyond the length, that it was made from this source. So the file
 * holds the source and two copies of the bytecode, which must all match. Comparing them takes a few microseconds,
 * where loading a module that has a checksum would take milliseconds.
 */
const loader = (afterCompiling: string): string => `const fs = process.getBuiltinModule('node:fs');
function bytecodeFileOf(name) {
  const modules = name.slice('../lib/'.length, -'.js'.length).split('+');
  const module = modules.includes(process.argv[2]) ? process.argv[2] : modules.at(-1);
  return __dirname + '/../lib/' + module + '.js.' + process.versions.v8 + '-' + process.arch + '.bytecode';
}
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
  const bytecodeFile = bytecodeFileOf(name);
  const cachedData = bytecodeFor(source, bytecodeFile);
  const text = '(function (require, module, __filename) {' + source + '\\n})';
  const script = new (process.getBuiltinModule('node:vm').Script)(text, { filename, cachedData });
  const loaded = {};
  ${afterCompiling}script.runInThisContext()(load, loaded, filename);
  return loaded.exports;
}`;

/*
 * The package ships no bytecode, so an installed copy uses Node's compile cache, which Node has from 22.8 on.
 *
 * Node runs whatever it finds in that cache, and its default directory belongs to whichever user came first. So each user
 * gets a directory that nobody else can open. If that cannot be had, the command only starts more slowly.
 * On Windows, the temporary directory is the user's own already. A relative one is not used, since it would put a cache into
 * every directory that a command runs in, and would trust whatever cache lay there.
 */
const COMPILE_CACHE = `function enableCompileCache() {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return;
  const user = process.geteuid?.();
  const directory = process.getBuiltinModule('node:os').tmpdir() + '/commav-compile-cache-' + (user ?? 'user');
  if (!process.getBuiltinModule('node:path').isAbsolute(directory)) return;
  try {
    if (!fs.existsSync(directory)) fs.mkdirSync(directory, 0o700);
    const status = fs.lstatSync(directory);
    if (user !== undefined && !(status.isDirectory() && status.uid === user && (status.mode & 0o77) === 0)) return;
  } catch {
    return;
  }
  process.getBuiltinModule('node:module').enableCompileCache(directory);
}`;

/** With `afterCompiling`, which the build uses to save bytecode, the launcher never turns to the compile cache. */
export function launcher(program: string, bundle: string, afterCompiling = ''): string {
  return `#!/usr/bin/env node
${loader(afterCompiling)}
${COMPILE_CACHE}
const bundle = '../lib/${bundle}.js';
const usesCache = ${afterCompiling ? 'false' : `!fs.existsSync(bytecodeFileOf(bundle)) && process.getBuiltinModule('node:module').enableCompileCache`};
if (usesCache) enableCompileCache();
(usesCache ? require : load)(bundle).start('${program}');
`;
}
