import fs from 'node:fs';

function matching(prefix: string, [part, separator = '', ...rest]: string[]): string[] {
  if (part === undefined) return fs.existsSync(prefix) ? [prefix] : [];
  if (!/[*?]/.test(part)) return matching(prefix + part + separator, rest);
  const [first, ...runs] = part
    .split('*')
    .map((run) => run.replace(/\W/g, (sign) => (sign === '?' ? '.' : `\\${sign}`)));
  // A run between stars takes the first place that fits. A look-ahead is never tried again, so many stars cost little.
  const later = runs.map((run, index) =>
    index === runs.length - 1 ? `.*${run}` : `(?=(.*?${run}))(?:\\${index + 1})`,
  );
  const source = first + later.join('');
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
