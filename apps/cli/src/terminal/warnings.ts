// Sums up alike warnings. An inherited archive can give the same one for thousands of files.
import { MOST_REPEATS, someOf, type WarningFacts } from '@commav/commands/internal';

export interface Warning {
  message: string;
  file?: string | undefined;
  isUrgent?: boolean | undefined;
  code?: string | undefined;
  facts?: WarningFacts | undefined;
}

const LISTS_ALL = '--all-warnings lists them';

/** A number or a list of revisions, with the author if there is one. */
const NUMBERS = /\d[\d.]*(?:(?:,? | to | and )\d[\d.]*)*(?: more)?(?: by [^\s;]+)?/g;
const QUOTATIONS = /"[^"]*"|`[^']*'/g;

/** Without a topic, warnings are alike if their messages differ only in numbers and quotations. */
function kindOf({ message, code, isUrgent = false, facts }: Warning): string {
  return [code, isUrgent, facts?.topic ?? message.replace(QUOTATIONS, '""').replace(NUMBERS, '0')].join();
}

/** What a warning is about, for a line that has begun with `first`. Undefined if that has said it. */
function nameOf({ file, facts }: Warning, first: Warning): string | undefined {
  const subject = facts?.subject;
  if (file === first.file) return subject === first.facts?.subject ? undefined : subject;
  return subject === undefined ? file : `${subject} in ${file}`;
}

/** Completes a list that the message has cut short, or says how to get it. */
function withList(warning: Warning, listsAll: boolean): Warning {
  const { message, facts: { names = [] } = {} } = warning;
  const [short, whole] = [someOf(names), names.join(', ')];
  if (short === whole) return warning;
  return { ...warning, message: listsAll ? message.replace(short, () => whole) : `${message} (${LISTS_ALL})` };
}

/** The warnings of one kind. */
interface Tally {
  count: number;
  /** How many of them have been shown or summed up. */
  shown: number;
  /** The first of the others, and the names of the rest. */
  next: Warning | undefined;
  names: Set<string>;
}

function summaryOf({ count, shown, next, names }: Tally, isLast: boolean): Warning {
  const waiting = count - shown;
  if (waiting === 1 && isLast) return next!;
  const others = names.size > 0 ? `; likewise ${someOf([...names])}` : '';
  const tally = waiting === 1 ? 'any more like this are summed up at the end' : `${count} in all`;
  return { ...next!, message: `${next!.message}${others} (${tally}; ${LISTS_ALL})` };
}

/**
 * Holds warnings until something else is to be written, so that they keep their place in the output. A few of a kind are
 * then shown as they are, and more in one line. That line says how to list them all, even if the process is killed later.
 * Those that come after it get one more line at the end.
 */
export class WarningSummary {
  /** Set by `--all-warnings`. */
  listsAll = false;
  private readonly tallies = new Map<string, Tally>();
  private readonly waiting: [Warning, Tally][] = [];
  private waitingSince = 0;

  constructor(private readonly print: (warning: Warning) => void) {}

  add(given: Warning): void {
    const warning = withList(given, this.listsAll);
    if (this.listsAll) return this.print(warning);
    const kind = kindOf(given);
    const tally = this.tallies.get(kind) ?? { count: 0, shown: 0, next: undefined, names: new Set() };
    this.tallies.set(kind, tally);
    const name = nameOf(warning, (tally.next ??= warning));
    if (name !== undefined) tally.names.add(name);
    if (++tally.count > MOST_REPEATS + 1) return;
    if (this.waiting.length === 0) this.waitingSince = Date.now();
    this.waiting.push([warning, tally]);
  }

  /** In milliseconds, how long the oldest warning has been waiting for a {@link release}. */
  get delay(): number {
    return this.waiting.length === 0 ? 0 : Date.now() - this.waitingSince;
  }

  /** Call this before any other output, and with `isLast` at the end of the run. */
  release(isLast = false): void {
    if (this.waiting.length === 0 && !isLast) return;
    const lines: Warning[] = [];
    function show(warning: Warning, tally: Tally, shown: number): void {
      lines.push(warning);
      Object.assign(tally, { shown, next: undefined, names: new Set() });
    }
    for (const [warning, tally] of this.waiting.splice(0)) {
      if (tally.count <= MOST_REPEATS) show(warning, tally, tally.shown + 1);
      else if (tally.next) show(summaryOf(tally, isLast), tally, tally.count);
    }
    for (const tally of isLast ? this.tallies.values() : []) {
      if (tally.next) show(summaryOf(tally, true), tally, tally.count);
    }
    for (const line of lines) this.print(line);
  }
}

/** The same for a list that is complete. */
export function summedUp(warnings: Warning[]): Warning[] {
  const lines: Warning[] = [];
  const summary = new WarningSummary((line) => lines.push(line));
  for (const warning of warnings) summary.add(warning);
  summary.release(true);
  return lines;
}
