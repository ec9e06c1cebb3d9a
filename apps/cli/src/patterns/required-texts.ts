import type { Expression } from './syntax.js';

const shortest = (texts: string[]): number => Math.min(...texts.map((text) => text.length));

/** For a sequence, the best of its runs of plain characters and of its parts' own answers. */
function inSequence(parts: Expression[]): string[] | undefined {
  const candidates: string[][] = [];
  let run = '';
  for (const part of [...parts, undefined]) {
    if (part?.type === 'character' && part.literal !== undefined) {
      run += part.literal;
      continue;
    }
    if (run) candidates.push([run]);
    run = '';
    const inner = part && requiredTexts(part);
    if (inner) candidates.push(inner);
  }
  return candidates.sort((a, b) => shortest(b) - shortest(a))[0];
}

/** Texts of which every match holds at least one, or undefined if there is no telling. A search skips all other lines. */
export function requiredTexts(expression: Expression): string[] | undefined {
  switch (expression.type) {
    case 'character':
      return expression.literal === undefined ? undefined : [expression.literal];
    case 'group':
      return requiredTexts(expression.body);
    case 'repeat':
      return expression.least > 0 ? requiredTexts(expression.body) : undefined;
    case 'choice': {
      const branches = expression.branches.map(inSequence);
      return branches.every((texts) => texts !== undefined) ? branches.flat() : undefined;
    }
    default:
      return undefined;
  }
}
