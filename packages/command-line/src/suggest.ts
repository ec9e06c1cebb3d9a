/** Counts insertions, deletions, changes and swaps of neighbours. */
function editDistance(left: string, right: string): number {
  const rows = [Array.from({ length: right.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= left.length; row++) {
    const [above, current] = [rows[row - 1]!, [row]];
    for (let column = 1; column <= right.length; column++) {
      const isSwap = row > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const change = above[column - 1]! + Number(left[row - 1] !== right[column - 1]);
      current.push(
        Math.min(
          above[column]! + 1,
          current[column - 1]! + 1,
          change,
          isSwap ? rows[row - 2]![column - 2]! + 1 : Infinity,
        ),
      );
    }
    rows.push(current);
  }
  return rows.at(-1)!.at(-1)!;
}

/** The known word that a mistyped or shortened one most likely stands for. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (word.length < 2 || word.length > 64) return undefined;
  const distance = (candidate: string): number =>
    word.length > 2 && candidate.startsWith(word) ? 1 : editDistance(word, candidate);
  const [best] = known.toSorted((a, b) => distance(a) - distance(b));
  return best !== undefined && distance(best) <= Math.max(1, Math.floor(word.length / 3)) ? best : undefined;
}

/** The line to print after an unknown long option; empty if nothing is near. */
export function suggestOption(argument: string, options: readonly { long?: string }[]): string {
  const known = options.flatMap((option) => option.long ?? []);
  const match = argument.startsWith('--') ? nearest(argument.slice(2).split('=')[0]!, known) : undefined;
  return match ? `Did you mean --${match}?\n` : '';
}
