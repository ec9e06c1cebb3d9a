import TinyQueue from 'tinyqueue';
import type { FileRevision } from '../model.js';
import { compareOrders, orderOfSave } from '../save-id.js';

/** The revisions that make one commit. */
export interface Changeset {
  revisions: FileRevision[];
  /** When its last check-in was made. */
  time: number;
}

export interface Grouping {
  /** The most seconds between check-ins that one commit can span. */
  window: number;
  /** A mark shared by revisions that are known to belong together. */
  markOf?(revision: FileRevision): unknown;
}

/** A revision's place in its file's sequence on one line. */
interface Step {
  revision: FileRevision;
  position: number;
  /** False while the file's previous revision has not been committed. */
  isReady: boolean;
  next: Step | undefined;
  group: Group | undefined;
}

interface Group {
  steps: Step[];
  time: number;
  /** These break ties in time: saves know their order, and other groups stay as they were found. */
  order: string;
  serial: number;
  unready: number;
}

function stepsOf(sequences: FileRevision[][]): Step[] {
  const steps: Step[] = [];
  for (const revisions of sequences) {
    for (let position = 0; position < revisions.length; position++) {
      const step = {
        revision: revisions[position]!,
        position,
        isReady: position === 0,
        next: undefined,
        group: undefined,
      };
      if (position > 0) steps[steps.length - 1]!.next = step;
      steps.push(step);
    }
  }
  return steps;
}

/** Within one second, a name has to be freed before it can be used again. */
const rankOf = ({ revision, position }: Step): number => (revision.freesName ? -1 : position);

/** Groups by commit id, or by author and log where no more than `window` seconds lie between check-ins. */
function group(steps: Step[], { window, markOf }: Grouping): Group[] {
  const groups: Group[] = [];
  const open = new Map<unknown, { groups: Group[]; occurrences: Map<number, number>; lastTime: number }>();
  let last: { login?: string; log?: string; key?: string } = {};
  for (const step of steps.sort((a, b) => a.revision.time - b.revision.time || rankOf(a) - rankOf(b))) {
    const { commitId, login, log, time, file } = step.revision;
    const mark = markOf?.(step.revision) ?? commitId;
    // The steps of one commit mostly follow each other, and a key that is used again need not be hashed again.
    if (!mark && (login !== last.login || log !== last.log)) last = { login, log, key: `${login}\n${log}` };
    const key = mark ?? last.key;
    let run = open.get(key);
    if (!run || (!mark && (time - run.lastTime > window || run.occurrences.has(file)))) {
      open.set(key, (run = { groups: [], occurrences: new Map(), lastTime: time }));
    }
    // One commit id can cover two revisions of a file, and then the second ones make a second commit.
    const occurrence = run.occurrences.get(file) ?? 0;
    run.occurrences.set(file, occurrence + 1);
    run.lastTime = time;
    if (occurrence === run.groups.length) {
      groups.push({ steps: [], time, order: orderOfSave(commitId), serial: groups.length, unready: 0 });
      run.groups.push(groups.at(-1)!);
    }
    step.group = run.groups[occurrence]!;
    step.group.steps.push(step);
    step.group.time = time;
    if (!step.isReady) step.group.unready++;
  }
  return groups;
}

/**
 * Turns a line's revisions into commits, in order of time as far as each file's own order allows.
 * Where groups wait for each other, as wrong clocks can make them, the earliest is split.
 */
export function* changesets(sequences: FileRevision[][], grouping: Grouping): Generator<Changeset> {
  const byTime = (a: Group, b: Group): number =>
    a.time - b.time || compareOrders(a.order, b.order) || a.serial - b.serial;
  const whollyReady = new TinyQueue([], byTime);
  const partlyReady = new TinyQueue([], byTime);
  const offer = (candidate: Group): void => (candidate.unready === 0 ? whollyReady : partlyReady).push(candidate);
  for (const candidate of group(stepsOf(sequences), grouping)) {
    if (candidate.unready < candidate.steps.length) offer(candidate);
  }
  for (let current; (current = whollyReady.pop() ?? partlyReady.pop());) {
    const ready = current.steps.filter((step) => step.isReady);
    if (ready.length === 0) continue;
    current.steps = current.steps.filter((step) => !step.isReady);
    const revisions = ready.map((step) => step.revision);
    yield { revisions, time: revisions.reduce((latest, { time }) => Math.max(latest, time), -Infinity) };
    for (const { next } of ready) {
      if (!next) continue;
      const waiting = next.group!;
      next.isReady = true;
      waiting.unready--;
      if (waiting.unready === 0 || waiting.unready === waiting.steps.length - 1) offer(waiting);
    }
  }
}
