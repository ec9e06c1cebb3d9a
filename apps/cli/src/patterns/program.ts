// Turns an expression into the steps of a machine that can follow all ways through it at once.
import type { CharacterTest } from './locale.js';
import type { Anchor, Expression } from './syntax.js';

/** A step leads to the next one, unless it says otherwise. Past the last lies a match. */
export type Step =
  | { type: 'character'; test: CharacterTest }
  | { type: 'anchor'; anchor: Anchor }
  | { type: 'reference' | 'open' | 'close'; group: number }
  | { type: 'fork' | 'jump'; to: number };

const MOST_STEPS = 1_000_000;

function referencedGroups(expression: Expression): number[] {
  if (expression.type === 'reference') return [expression.group];
  if (expression.type === 'choice') return expression.branches.flat().flatMap(referencedGroups);
  return 'body' in expression ? referencedGroups(expression.body) : [];
}

export function compile(whole: Expression): Step[] {
  const steps: Step[] = [];
  const referenced = new Set(referencedGroups(whole));
  let work = 0;

  /** Adds a step whose target is yet to come, and gives the function that aims it at the then next one. */
  function forward(type: 'fork' | 'jump'): () => void {
    const step = { type, to: 0 };
    steps.push(step);
    return () => (step.to = steps.length);
  }

  function addChoice(branches: Expression[][]): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const aimAtNext = forward('fork');
      branch.forEach(add);
      const exit = forward('jump');
      aimAtNext();
      return exit;
    });
    branches.at(-1)!.forEach(add);
    for (const aim of exits) aim();
  }

  function addRepeat(body: Expression, least: number, most: number): void {
    for (let count = 0; count < least; count++) add(body);
    const start = steps.length;
    const exits = Array.from({ length: most === Infinity ? 1 : most - least }, () => {
      const exit = forward('fork');
      add(body);
      return exit;
    });
    if (most === Infinity) steps.push({ type: 'jump', to: start });
    for (const aim of exits) aim();
  }

  function add(expression: Expression): void {
    if (++work > MOST_STEPS) throw new SyntaxError('Regular expression too big');
    if (expression.type === 'choice') return addChoice(expression.branches);
    if (expression.type === 'repeat') return addRepeat(expression.body, expression.least, expression.most);
    if (expression.type !== 'group') return void steps.push(expression);
    const { group, body } = expression;
    if (referenced.has(group)) steps.push({ type: 'open', group });
    add(body);
    if (referenced.has(group)) steps.push({ type: 'close', group });
  }

  add(whole);
  return steps;
}
