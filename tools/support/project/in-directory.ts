import type { FileSystem } from '@commav/commands';

/** The methods that take two paths. All others take one, as their first argument. */
const TAKES_TWO_PATHS = ['rename', 'link'];

/** The same file system with another current directory, which spares a test from changing that of its process. */
export function inDirectory(fs: FileSystem, directory: string): FileSystem {
  const methods = Object.entries(fs).map(([name, method]) => {
    if (typeof method !== 'function') return [name, method];
    const pathCount = TAKES_TWO_PATHS.includes(name) ? 2 : 1;
    const absolute = (argument: unknown, index: number): unknown =>
      index < pathCount && !String(argument).startsWith('/') ? `${directory}/${String(argument)}` : argument;
    return [name, (...args: unknown[]) => method(...args.map(absolute))];
  });
  return { ...Object.fromEntries(methods), currentFolder: () => directory };
}
