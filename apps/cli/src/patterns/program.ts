// Turns an expression into the steps of a machine.
import type { CharacterTest } from './locale.js';
import type { Anchor, Expression } from './syntax.js';

export type Line = ArrayLike<number>;
type PlaceTest = (line: Line, position: number) => boolean;

/** A step leads to the next one, unless it says otherwise. Past the last lies a match. */
export type Step =
  | { type: 'character'; test: CharacterTest }
  | { type: 'anchor'; holds: PlaceTest }
  /** The groups that are referred back to have slots from 0. */
  | { type: 'reference' | 'open' | 'close'; slot: number }
  | { type: 'fork' | 'jump'; to: number };

interface Program {
  steps: Step[];
  groupCount: number;
  /** A match can start only where the line does. */
  isAnchored: boolean;
}

const MOST_PARTS = 1_000_000;

function referencedGroups(expression: Expression): number[] {
  if (expression.type === 'reference') return [expression.group];
  if (expression.type === 'choice') return expression.branches.flat().flatMap(referencedGroups);
  return 'body' in expression ? referencedGroups(expression.body) : [];
}

function anchorTests(isWord: CharacterTest): Record<Anchor | 'noWordBefore' | 'noWordAfter', PlaceTest> {
  const before: PlaceTest = (line, position) => position > 0 && isWord(line[position - 1]!);
  const after: PlaceTest = (line, position) => position < line.length && isWord(line[position]!);
  return {
    '^': (_, position) => position === 0,
    $: (line, position) => position === line.length,
    '<': (line, position) => !before(line, position) && after(line, position),
    '>': (line, position) => before(line, position) && !after(line, position),
    b: (line, position) => before(line, position) !== after(line, position),
    B: (line, position) => before(line, position) === after(line, position),
    noWordBefore: (line, position) => !before(line, position),
    noWordAfter: (line, position) => !after(line, position),
  };
}

export function compile(whole: Expression, isWord: CharacterTest, wholeWords = false): Program {
  const steps: Step[] = [];
  const referenced = [...new Set(referencedGroups(whole))];
  const anchors = anchorTests(isWord);
  let work = 0;

  /** Adds a step whose target is yet to come. */
  function forward(type: 'fork' | 'jump'): { to: number } {
    const step = { type, to: 0 };
    steps.push(step);
    return step;
  }

  function addChoice(branches: Expression[][]): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const toNext = forward('fork');
      branch.forEach(add);
      const exit = forward('jump');
      toNext.to = steps.length;
      return exit;
    });
    branches.at(-1)!.forEach(add);
    for (const exit of exits) exit.to = steps.length;
  }

  function addRepeat(body: Expression, least: number, most: number): void {
    let start = steps.length;
    for (let count = 0; count < least; count++) {
      start = steps.length;
      add(body);
    }
    if (most === Infinity && least > 0) return void steps.push({ type: 'fork', to: start });
    const exits = Array.from({ length: most === Infinity ? 1 : most - least }, () => {
      const exit = forward('fork');
      add(body);
      return exit;
    });
    if (most === Infinity) steps.push({ type: 'jump', to: start });
    for (const exit of exits) exit.to = steps.length;
  }

  function add(expression: Expression): void {
    if (++work > MOST_PARTS) throw new SyntaxError('Regular expression too big');
    if (expression.type === 'choice') return addChoice(expression.branches);
    if (expression.type === 'repeat') return addRepeat(expression.body, expression.least, expression.most);
    if (expression.type === 'character') return void steps.push(expression);
    if (expression.type === 'anchor') return void steps.push({ type: 'anchor', holds: anchors[expression.anchor] });
    const slot = referenced.indexOf(expression.group);
    if (expression.type === 'reference') return void steps.push({ type: 'reference', slot });
    if (slot >= 0) steps.push({ type: 'open', slot });
    add(expression.body);
    if (slot >= 0) steps.push({ type: 'close', slot });
  }

  if (wholeWords) steps.push({ type: 'anchor', holds: anchors.noWordBefore });
  add(whole);
  if (wholeWords) steps.push({ type: 'anchor', holds: anchors.noWordAfter });
  const [first] = steps;
  return { steps, groupCount: referenced.length, isAnchored: first?.type === 'anchor' && first.holds === anchors['^'] };
}
