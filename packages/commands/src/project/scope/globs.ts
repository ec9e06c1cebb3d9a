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

const LONGEST_RUN = 256;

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

const TOKENS = /\*\*\/|\*+|\?|\[([!^]|(?![!^]))((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*)\]|\\?(.)/gsu;

/** A star, or a sticky expression for a run of single characters, which has nothing to backtrack into. */
type Piece = '*' | '**' | '**/' | RegExp;

function toPieces(glob: string, subject: 'paths' | 'names', flags: string): Piece[] {
  const anyOne = subject === 'paths' ? '[^/]' : '.';
  const pieces: Piece[] = [];
  let run: string[] = [];
  function endRun(): void {
    if (run.length > 0) pieces.push(new RegExp(run.join(''), `suy${flags}`));
    run = [];
  }
  for (const [token, negation, members, plain] of glob.matchAll(TOKENS)) {
    if (plain !== undefined) run.push(escaped(plain));
    else if (members !== undefined) run.push(`(?=${anyOne})[${negation && '^'}${setSource(members)}]`);
    else if (token === '?') run.push(anyOne);
    else {
      endRun();
      pieces.push(token === '**/' || (token === '*' && subject === 'paths') ? token : '**');
    }
    if (run.length === LONGEST_RUN) endRun();
  }
  endRun();
  return pieces;
}

/** Where a piece can end, given where it can start. Both lists ascend. */
function endsOf(piece: Piece, text: string, starts: number[]): number[] {
  const ends: number[] = [];
  if (typeof piece !== 'string') {
    for (const start of starts) {
      piece.lastIndex = start;
      if (piece.test(text)) ends.push(piece.lastIndex);
    }
    return ends;
  }
  let isWithin = false;
  for (let at = starts[0]!, next = 0; at <= text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) {
    const [isStart, followsSlash] = [at === starts[next], text[at - 1] === '/'];
    if (isStart) next++;
    isWithin = isStart || (isWithin && !(piece === '*' && followsSlash));
    if (piece === '**/' ? isStart || followsSlash : isWithin) ends.push(at);
  }
  return ends;
}

/**
 * Makes a function that finds where in a text a match from its start can end. It passes over the text once for each piece,
 * whereas one regular expression would try every way to share the text out among the stars.
 */
function matchEnds(glob: string, subject: 'paths' | 'names', flags = ''): (text: string) => number[] {
  const pieces = toPieces(glob, subject, flags);
  // Most texts lack one of the runs, and this finds that out much sooner.
  const required = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : new RegExp(piece.source, `su${flags}`)));
  return (text) => {
    let places = required.every((run) => run.test(text)) ? [0] : [];
    for (let index = 0; index < pieces.length && places.length > 0; index++) {
      places = endsOf(pieces[index]!, text, places);
    }
    return places;
  };
}

/**
 * Makes a test of whether a shell pattern matches a whole path. `*`, `?` and `[…]` match no slash, and `**` matches any number
 * of directories. The time is at most the pattern's length times the path's.
 */
export function globMatcher(glob: string, { ignoreCase = false } = {}): (path: string) => boolean {
  const ends = matchEnds(glob, 'paths', ignoreCase ? 'i' : '');
  return (path) => ends(path).at(-1) === path.length;
}

/** Whether it has a `[` that is not closed, or a backslash at its end. The shell takes those for plain characters. */
export const isUnfinished = (glob: string): boolean =>
  [...glob.matchAll(TOKENS)].some(([token]) => token === '[' || token === '\\');

/** `a//b` and `a/./b` are `a/b`. */
export const withPlainSlashes = (glob: string): string => glob.replace(/\/(?:\.?\/)+/g, '/');

/** Patterns with `*`, `?`, `[…]` and `[[:digit:]]`, and `**` for any number of directories. It notes which have matched. */
export class Globs {
  private readonly unused: Set<string>;
  private readonly patterns: { glob: string; test: (text: string) => boolean; isAnchored: boolean }[];

  /** For `paths`, a pattern also matches all below what it names, and one without a slash does so at any depth. */
  constructor(globs: string[] = [], subject: 'paths' | 'names') {
    this.unused = new Set(globs);
    this.patterns = globs.map((glob) => {
      const bare = withPlainSlashes(glob).replace(/\/$/, '');
      const isAnchored = bare.includes('/');
      const ends = matchEnds(
        subject === 'names' ? glob : isAnchored ? bare.replace(/^\.?\//, '') : `**/${bare}`,
        subject,
      );
      const test = (text: string): boolean =>
        ends(text).some((end) => end === text.length || (subject === 'paths' && text[end] === '/'));
      return { glob, test, isAnchored };
    });
  }

  /** Whether a pattern matches one of the texts. Only patterns with a slash are tried on `wholePaths`. */
  matches(texts: string[], wholePaths: string[] = []): boolean {
    const matching = this.patterns.filter(({ test, isAnchored }) =>
      [...texts, ...(isAnchored ? wholePaths : [])].some(test),
    );
    for (const { glob } of matching) this.unused.delete(glob);
    return matching.length > 0;
  }

  get unmatched(): string[] {
    return [...this.unused];
  }
}
