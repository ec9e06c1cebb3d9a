// Shell patterns. docs/architecture.md says why they are not left to a library.
import { RcsError } from '../../base/error.js';

const CLASSES: Record<string, string> = {
  alnum: '\\p{L}\\p{Nd}',
  alpha: '\\p{L}',
  blank: '\\t\\p{Zs}',
  cntrl: '\\p{Cc}',
  digit: '0-9',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  lower: '\\p{Ll}',
  print: '\\P{Cc}',
  punct: '\\p{P}\\p{S}',
  space: '\\s',
  upper: '\\p{Lu}',
  xdigit: '0-9A-Fa-f',
};

const codeOf = (character: string): number => character.codePointAt(0)!;
const escaped = (character: string): string => `\\u{${codeOf(character).toString(16)}}`;

/** What stands between the brackets of a set. A range that runs backwards holds nothing, as in the shell. */
function setSource(members: string): string {
  return members.replace(/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu, (_, name?: string, from = '', to: string = from) => {
    if (name === undefined) return codeOf(from) <= codeOf(to) ? `${escaped(from)}-${escaped(to)}` : '';
    if (Object.hasOwn(CLASSES, name)) return CLASSES[name]!;
    throw new RcsError('bad-request', `there is no character class [:${name}:]`);
  });
}

function toSource(glob: string, anyOne: string): string {
  return glob.replace(
    /\*\*\/|\*+|\?|\[([!^]|(?![!^]))((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*)\]|\\?(.)/gsu,
    (token, negation?: string, members?: string, plain?: string) => {
      if (plain !== undefined) return escaped(plain);
      if (members !== undefined) return `(?=${anyOne})[${negation && '^'}${setSource(members)}]`;
      return { '**/': '(?:.*/)?', '*': `${anyOne}*`, '?': anyOne }[token] ?? '.*';
    },
  );
}

/** `a//b` and `a/./b` are `a/b`. */
export const withPlainSlashes = (glob: string): string => glob.replace(/\/(?:\.?\/)+/g, '/');

/** Patterns with `*`, `?`, `[…]` and `[[:digit:]]`, and `**` for any number of directories. It notes which have matched. */
export class Globs {
  private readonly unused: Set<string>;
  private readonly patterns: { glob: string; expression: RegExp; isAnchored: boolean }[];

  /** For `paths`, a pattern also matches all below what it names, and one without a slash does so at any depth. */
  constructor(globs: string[] = [], subject: 'paths' | 'names') {
    this.unused = new Set(globs);
    this.patterns = globs.map((glob) => {
      const bare = withPlainSlashes(glob).replace(/\/$/, '');
      const isAnchored = bare.includes('/');
      const source =
        subject === 'names'
          ? `^${toSource(glob, '.')}$`
          : `${isAnchored ? '^' : '(?:^|/)'}${toSource(bare.replace(/^\.?\//, ''), '[^/]')}(?:$|/)`;
      return { glob, expression: new RegExp(source, 'su'), isAnchored };
    });
  }

  /** Whether a pattern matches one of the texts. Only patterns with a slash are tried on `wholePaths`. */
  matches(texts: string[], wholePaths: string[] = []): boolean {
    const matching = this.patterns.filter(({ expression, isAnchored }) =>
      [...texts, ...(isAnchored ? wholePaths : [])].some((text) => expression.test(text)),
    );
    for (const { glob } of matching) this.unused.delete(glob);
    return matching.length > 0;
  }

  get unmatched(): string[] {
    return [...this.unused];
  }
}
