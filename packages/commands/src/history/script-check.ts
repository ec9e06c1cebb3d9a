import { countScriptLines } from '@commav/delta-engine';
import { lineAt } from '@commav/format-grammar';
import { headText, requireUsableText, scriptDamage } from '@commav/format-grammar/revisions/internal';
import type { History } from './history.js';

/** Throws unless every revision can be rebuilt. It follows only the number of lines, and so rebuilds no text. */
export function requireFittingScripts(history: History): void {
  const { head } = history;
  if (!head) return;
  const text = headText(history);
  const headLines = lineAt(text, text.length - 1) - Number(text.length === 0);
  for (const pending = [{ base: head, lineCount: headLines }]; pending.length > 0;) {
    const { base, lineCount } = pending.pop()!;
    for (const number of base.next === undefined ? base.branches : [base.next, ...base.branches]) {
      const delta = history.follow(base, number)!;
      requireUsableText(history, delta);
      try {
        const { added, deleted } = countScriptLines(delta.text.bytes, lineCount);
        pending.push({ base: delta, lineCount: lineCount + added - deleted });
      } catch (error) {
        throw scriptDamage(history, delta, error);
      }
    }
  }
}
