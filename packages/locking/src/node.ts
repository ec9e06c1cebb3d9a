// Node's modules are asked for when used, never imported, so that the package also loads in a browser.
const node = globalThis.process as NodeJS.Process | undefined;

export const IS_WINDOWS = node?.platform === 'win32';

/** Node's own look-up is slow enough to show in a job of many files. */
let loadedFs: typeof import('node:fs') | undefined;

export function nodeFs(): typeof import('node:fs') {
  if (!node?.getBuiltinModule) throw new Error('there is no real file system here: pass a storage of your own');
  return (loadedFs ??= node.getBuiltinModule('node:fs'));
}
