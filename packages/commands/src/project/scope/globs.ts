/** Shell patterns: `*`, `?`, `[…]`, and `**` for any number of directories. It remembers which have matched. */
export class Globs {
  private readonly unused: Set<string>;
  private readonly patterns: [string, RegExp][];

  /** For `paths`, a pattern also matches all below what it names, and one without a slash does so at any depth. */
  constructor(globs: string[] = [], subject: 'paths' | 'names') {
    this.unused = new Set(globs);
    this.patterns = globs.map((glob) => {
      if (subject === 'names') return [glob, new RegExp(`^${toSource(glob, '.')}$`, 's')];
      const bare = glob.replace(/\/+$/, '');
      const start = bare.includes('/') ? '^' : '(?:^|/)';
      return [glob, new RegExp(`${start}${toSource(bare.replace(/^\.?\//, ''), '[^/]')}(?:$|/)`, 's')];
    });
  }

  matches(text: string): boolean {
    const matching = this.patterns.filter(([, pattern]) => pattern.test(text));
    for (const [glob] of matching) this.unused.delete(glob);
    return matching.length > 0;
  }

  get unmatched(): string[] {
    return [...this.unused];
  }
}

const escaped = (character: string): string => character.replace(/[^\w]/, '\\$&');

function toSource(glob: string, anyOne: string): string {
  return glob.replace(
    /\*\*\/|\*+|\?|\[([!^]?)(.[^\]]*)\]|\\?(.)/gs,
    (token, negation?: string, members?: string, plain?: string) => {
      if (plain !== undefined) return escaped(plain);
      if (members === undefined) return { '**/': '(?:.*/)?', '*': `${anyOne}*`, '?': anyOne }[token] ?? '.*';
      const ranges = members.replace(/(.)-(.)|./gs, (one, from?: string, to = '') =>
        from === undefined ? escaped(one) : from <= to ? `${escaped(from)}-${escaped(to)}` : '',
      );
      return `[${negation && '^'}${ranges}]`;
    },
  );
}
