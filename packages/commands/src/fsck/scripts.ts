// The empty lines that wikis leave around edit scripts.
import { trimScript } from '@commav/delta-engine';
import { lineAt, RcsString, type RcsFile } from '@commav/format-grammar';
import { everyText } from '@commav/format-grammar/revisions/internal';
import { sameBytes } from '../base/bytes.js';
import { History } from '../history/history.js';
import { MOST_LOCATED, type Problem } from '../base/problem.js';

/** Repairs the model, in which every revision can be rebuilt, and sees that each repaired one is rebuilt as before. */
export function repairScripts(file: RcsFile, bytes: Uint8Array): Problem[] {
  const problems: Problem[] = [];
  const stored = new Map<string, RcsString>();
  for (const delta of file.deltas.filter(({ number }) => number !== file.head)) {
    const { number: revision, text } = delta;
    const trimmed = trimScript(text.bytes);
    if (trimmed.length === text.length) continue;
    stored.set(revision, text);
    delta.text = RcsString.from(trimmed);
    problems.push({
      kind: 'compatibility',
      code: 'stray-line',
      severity: 'warning',
      message: `the edit script of revision ${revision} has a stray empty line, which GNU RCS refuses`,
      line: problems.length < MOST_LOCATED ? lineAt(bytes, text.offset) : undefined,
      revision,
      repair: 'removed the line',
    });
  }
  if (problems.length === 0) return problems;

  const original = {
    ...file,
    deltas: file.deltas.map((delta) => ({ ...delta, text: stored.get(delta.number) ?? delta.text })),
  };
  const history = new History(file);
  const before = everyText(new History(original));
  for (const [{ number }, text] of everyText(history)) {
    const [, earlier] = before.next().value!;
    if (stored.has(number) && !sameBytes(text.toBytes(), earlier.toBytes())) {
      throw history.error('verification-failed', `mending revision ${number} would change its text`);
    }
  }
  return problems;
}
