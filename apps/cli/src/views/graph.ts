import type { LogEntry, LogResult } from '@commav/commands';
import { formatDate, type Zone } from '@commav/datetime';
import { cvsBranch, isBranch, isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { Paint } from '../terminal/color.js';
import { printable } from '../terminal/printable.js';
import type { Output } from '../terminal/output.js';
import { dayOf } from './blame-text.js';
import { namesByNumber } from './log-data.js';

const TRUNK = '';

/**
 * Draws the revision tree, newest first. Each branch stands right above its branch point,
 * so the drawing is as wide as branches nest, however many there are.
 */
export function printGraph(
  out: Output,
  log: LogResult,
  isShown: (revision: string) => boolean,
  paint: Paint,
  zone: Zone | undefined,
): void {
  const namesOf = namesByNumber(log);
  const lines = new Map<string, LogEntry[]>();
  for (const entry of log.revisions) {
    const branch = isTrunkRevision(entry.revision) ? TRUNK : withoutLastField(entry.revision);
    lines.set(branch, lines.get(branch) ?? []);
    lines.get(branch)!.push(entry);
  }
  // A branch that has a name but no revision yet is shown at its branch point.
  const unborn = new Map<string, string[]>();
  for (const number of new Set(log.symbols.map((symbol) => cvsBranch(symbol.number) ?? symbol.number))) {
    if (!isBranch(number) || lines.has(number)) continue;
    const point = withoutLastField(number);
    unborn.set(point, [...(unborn.get(point) ?? []), ...namesOf(number)]);
  }

  function describe(entry: LogEntry, isTip: boolean): string {
    const branch = withoutLastField(entry.revision);
    const isDefault = isTip && (log.branch ? branch === log.branch : entry.revision === log.head);
    const branchNames = [...(isTip ? namesOf(branch) : []), ...(unborn.get(entry.revision) ?? [])];
    const labels = [
      ...(isDefault ? [paint('bold', 'default')] : []),
      ...branchNames.map((name) => paint('green', `branch: ${printable(name)}`)),
      ...namesOf(entry.revision).map((name) => paint('magenta', printable(name))),
    ];
    return [
      paint('yellow', entry.revision),
      labels.length > 0 && `(${labels.join(', ')})`,
      entry.locker && paint('red', `[locked by ${printable(entry.locker)}]`),
      entry.state !== 'Exp' && `<${printable(entry.state)}>`,
      paint('dim', dayOf(entry.date ? { shownDate: formatDate(entry.date, zone) } : entry)),
      paint('cyan', printable(entry.author)),
      printable(entry.message.trimStart().split(/\r?\n/, 1)[0]!),
    ]
      .filter(Boolean)
      .join(' ');
  }

  /** Returns whether anything was drawn. `indent` holds the lanes to the left. */
  function draw(branch: string, indent: string): boolean {
    let hasStarted = false;
    (lines.get(branch) ?? []).forEach((entry, index) => {
      for (const child of entry.branches.toReversed()) {
        const lane = hasStarted ? '|' : ' ';
        if (!draw(child, `${indent}${lane} `)) continue;
        out.text(`${indent}${lane}/\n`);
        hasStarted = true;
      }
      if (!isShown(entry.revision)) return;
      out.text(`${indent}* ${describe(entry, index === 0)}\n`);
      hasStarted = true;
    });
    return hasStarted;
  }

  out.text(`${paint('bold', printable(log.workingFile))}\n`);
  draw(TRUNK, '');
}
