import fs from 'node:fs';

function matching(prefix: string, [part, separator = '', ...rest]: string[]): string[] {
  if (part === undefined) return fs.existsSync(prefix) ? [prefix] : [];
  if (!/[*?]/.test(part)) return matching(prefix + part + separator, rest);
  const source = part.replace(/\W/g, (sign) => (sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`));
  const pattern = new RegExp(`^${part[0] === '.' ? '' : '(?!\\.)'}${source}$`, 'i');
  let names: string[];
  try {
    names = fs.readdirSync(prefix || '.');
  } catch {
    return [];
  }
  return names.sort().flatMap((name) => (pattern.test(name) ? matching(prefix + name + separator, rest) : []));
}

/** Windows leaves `*` and `?` to the program. As in a shell, a pattern that matches nothing stays, to fail as a name. */
export function expandWildcards(name: string): string[] {
  const found = process.platform === 'win32' && /[*?]/.test(name) ? matching('', name.split(/([/\\]|(?<=^.):)/)) : [];
  return found.length > 0 ? found : [name];
}
