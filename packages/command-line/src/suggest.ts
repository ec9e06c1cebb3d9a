import editDistance from 'damerau-levenshtein';

/** The known words that a mistyped or shortened one may stand for, the likeliest first. */
export function nearWords(word: string, known: readonly string[]): string[] {
  if (word.length < 2 || word.length > 64) return [];
  const distance = (candidate: string): number =>
    word.length > 2 && candidate.startsWith(word) ? 1 : editDistance(word, candidate).steps;
  return known
    .filter((candidate) => distance(candidate) <= Math.max(1, Math.floor(word.length / 3)))
    .sort((a, b) => distance(a) - distance(b));
}

export function nearest(word: string, known: readonly string[]): string | undefined {
  return nearWords(word, known)[0];
}

/** The line to print after an unknown long option; empty if nothing is near. */
export function suggestOption(argument: string, options: readonly { long?: string; isHidden?: boolean }[]): string {
  const known = options.flatMap(({ long, isHidden }) => (long && !isHidden ? long : []));
  const match = argument.startsWith('--') ? nearest(argument.slice(2).split('=')[0]!, known) : undefined;
  return match ? `Did you mean --${match}?\n` : '';
}
