import editDistance from 'damerau-levenshtein';

/** The known word that a mistyped or shortened one most likely stands for. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (word.length < 2 || word.length > 64) return undefined;
  const distance = (candidate: string): number =>
    word.length > 2 && candidate.startsWith(word) ? 1 : editDistance(word, candidate).steps;
  const [best] = known.toSorted((a, b) => distance(a) - distance(b));
  return best !== undefined && distance(best) <= Math.max(1, Math.floor(word.length / 3)) ? best : undefined;
}

/** The line to print after an unknown long option; empty if nothing is near. */
export function suggestOption(argument: string, options: readonly { long?: string }[]): string {
  const known = options.flatMap((option) => option.long ?? []);
  const match = argument.startsWith('--') ? nearest(argument.slice(2).split('=')[0]!, known) : undefined;
  return match ? `Did you mean --${match}?\n` : '';
}
