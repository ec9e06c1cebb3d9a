// A second writer tags, locks or checks in at each step of each project command. The result must be one that running the two
// in turn could give, or a clear refusal.
import * as rcs from '@commav/commands';
import { freezeTree, readOutline } from '@commav/commands/internal';
import { decodeText, parse } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { sampleOf, someOf } from '../support/sample.js';
import { comparableRecord, RECORD } from './record.js';
import { checkIn, lock, tag, writer } from './second-writer.js';

const [A, M, N, Z] = ['p/RCS/a,v', 'p/RCS/m,v', 'p/d/RCS/n,v', 'p/d/RCS/z,v'];
const SAVE_ID = 'C1B8DAC5B4000000123456789';

const WRITERS = {
  'tags the first file': writer({ [A]: tag('OTHER') }),
  'tags the last file': writer({ [Z]: tag('OTHER') }),
  'locks the last file': writer({ [Z]: lock }),
  'checks in the first file': writer({ [A]: checkIn('theirs') }),
  'checks in the last file': writer({ [Z]: checkIn('theirs') }),
  'saves two files': writer({ [A]: checkIn('theirs', SAVE_ID), [Z]: checkIn('theirs', SAVE_ID) }),
  'saves a new file last': writer({ [A]: checkIn('theirs', SAVE_ID), [N]: checkIn('new', SAVE_ID) }, [N]),
  'saves a new file first': writer({ [N]: checkIn('new', SAVE_ID), [M]: checkIn('theirs', SAVE_ID) }, [N]),
  'moves a tag in all files': writer({ [A]: tag('V1'), [Z]: tag('V1'), [M]: tag('V1') }),
};

const P = ['p'];
const patch = { patch: true };
const COMMANDS = {
  snapshot: (options) => rcs.snapshot(P, 'out', options),
  'snapshot at a tag': (options) => rcs.snapshot(P, 'out', { ...options, at: 'V1' }),
  'snapshot at HEAD~1': (options) => rcs.snapshot(P, 'out', { ...options, at: 'HEAD~1' }),
  'snapshot at V1~1': (options) => rcs.snapshot(P, 'out', { ...options, at: 'V1~1' }),
  'snapshot of a part at HEAD~1': (options) => rcs.snapshot(['p/d'], 'out', { ...options, at: 'HEAD~1' }),
  'snapshot of named files': (options) => rcs.snapshot(['p/a', 'p/d/z'], 'out', options),
  restore: (options) => rcs.restore(P, options),
  'restore --delete at HEAD~1': (options) => rcs.restore(P, { ...options, at: 'HEAD~1', delete: true }),
  'restore --delete at a tag': (options) => rcs.restore(P, { ...options, at: 'V1', delete: true }),
  changes: (options) => [...rcs.changes(P, { ...options, ...patch })],
  'changes from HEAD~2': (options) => [...rcs.changes(P, { ...options, ...patch, from: 'HEAD~2', to: 'HEAD' })],
  grep: (options) => [...rcs.grep(P, /./, options)],
  'grep at HEAD': (options) => [...rcs.grep(P, /./, { ...options, at: 'HEAD' })],
  timeline: (options) => [...rcs.timeline(P, { ...options, ...patch })],
  show: (options) => rcs.show(P, 'HEAD~1', { ...options, ...patch }),
  blame: (options) => rcs.blame('p/d/z', { ...options, at: 'HEAD~1' }),
  tags: (options) => rcs.tags(P, options),
  status: (options) => rcs.projectStatus(P, { ...options, recursive: true }),
  'status --summary': (options) => rcs.statusSummary(P, options),
  browse: (options) => readOutline(P, 'page.html', options),
  export: (options) => [...rcs.exportToGit(P, options)].map(decodeText).join(''),
  save: (options) => rcs.save(P, { ...options, message: 'Mine', force: true }).then(({ files }) => files),
  freeze: (options) => freezeTree(P, 'V2', { ...options, recursive: true }),
  mv: (options) => rcs.move('p/a', 'p/b', options),
  tag: (options) => rcs.createTag('p', 'V2', options),
  branch: (options) => rcs.createBranch('p', 'NEW', options),
  update: (options) => rcs.update(P, options),
  switch: (options) => rcs.switchBranch('p', 'B', options),
  join: (options) => rcs.join('p', 'B', options),
  revert: (options) => rcs.revert('p', 'HEAD~1', options),
};

/** These give out their results as they read, and so cannot read again. */
const STREAMING = /^(?:changes|grep|export)/;
const WRITING = /^(?:save|freeze|mv|tag$|branch)/;
const REFUSALS = ['concurrent-change', 'in-use', 'locked-by-other', 'out-of-date'];

/** Three commits, of which the second is V1. The working files `a` and `z` have edits. The branch `B` changes only `m`. */
async function startingFiles({ hasBranch }) {
  const fs = rcs.memoryFileSystem({ 'p/RCS/.keep': '', 'p/d/RCS/.keep': '' });
  for (const [day, names] of [
    ['a', 'd/z'],
    ['a', 'm', 'd/z'],
    ['a', 'd/z'],
  ].entries()) {
    const files = names.map((name) => `p/${name}`);
    for (const file of files) fs.set(file, `${file} of day ${day}\n`);
    await rcs.save(files, { fs, user: 'al', now: new Date(2020, 0, day + 1), message: `Day ${day}` });
    if (day === 1) await rcs.freeze(files, 'V1', { fs, user: 'al' });
  }
  if (hasBranch) {
    const options = { fs, user: 'al', now: new Date(2020, 1, 1) };
    await rcs.createBranch('p', 'B', options);
    await rcs.switchBranch('p', 'B', options);
    fs.set('p/m', 'on the branch\n');
    await rcs.save(P, { ...options, message: 'Branch' });
    await rcs.switchBranch('p', 'trunk', options);
  }
  for (const file of ['p/a', 'p/d/z']) fs.set(file, 'my edit\n');
  return Object.fromEntries([...fs.takeChanges()].filter(([name]) => !name.endsWith('.keep')));
}
const [START, BRANCHED] = [await startingFiles({ hasBranch: false }), await startingFiles({ hasBranch: true })];
const startOf = (command) => ([COMMANDS.switch, COMMANDS.join].includes(command) ? BRANCHED : START);

/** A save's id is random, and the order of tags says only which came first. */
function describeFile(name, bytes) {
  if (bytes && name.endsWith(RECORD)) return comparableRecord(decodeText(bytes));
  if (!bytes || !name.endsWith(',v')) return bytes && decodeText(bytes);
  const { symbols, locks, deltas } = parse(bytes);
  const revisions = deltas.map(({ number, author, text }) => [number, author, decodeText(text.bytes)]);
  return [symbols.map((symbol) => `${symbol.name}:${symbol.number}`).sort(), locks, revisions];
}

/**
 * Runs a command. Before its step `start`, the writer takes `stride` steps of its own, and it takes the rest before the
 * step `resume`. A step beyond the last comes after the command.
 */
async function run(
  command,
  write,
  { start = Infinity, stride = Infinity, resume = Infinity, files: from = startOf(command) } = {},
) {
  const memory = rcs.memoryFileSystem(from);
  const steps = write?.(memory);
  let hasWritten;
  function advance(count) {
    for (let taken = 0; steps && hasWritten === undefined && taken < count; taken++) hasWritten = steps.next().value;
  }
  let stepCount = 0;
  // The writer touches only histories and semaphores, so any other call is no step at which its timing could matter.
  const counted = (name, method) =>
    function (...args) {
      if (name !== 'list' && !/,v?$/.test(args[0])) return method(...args);
      if (stepCount === start) advance(stride);
      if (stepCount++ === resume) advance(Infinity);
      return method(...args);
    };
  const fs = Object.fromEntries(
    Object.entries(memory).map(([name, value]) => [name, typeof value === 'function' ? counted(name, value) : value]),
  );
  const errors = [];
  const onEvent = (event) => event.type === 'error' && errors.push(event.error);
  let result;
  try {
    result = await command?.({ fs, user: 'al', now: new Date(2031, 0, 1), onEvent, ownsProcess: true });
  } catch (error) {
    if (!(error instanceof rcs.RcsError)) throw error;
    errors.push(error);
  }
  advance(Infinity);
  const changed = [...memory.takeChanges()].sort(([left], [right]) => (left < right ? -1 : 1));
  const files = JSON.stringify(changed.map(([name, bytes]) => [name, describeFile(name, bytes)]));
  const shown = JSON.stringify(result, (_, value) =>
    value?.type === 'Buffer' ? value.data : value instanceof Uint8Array ? [...value] : value,
  );
  return { stepCount, hasWritten, errors, files, outcome: `${shown}\n${errors.join('\n')}\n${files}` };
}

/** The writer's first stride fills its semaphores, and its second makes the first rename. */
function timingsAt(step) {
  return [
    { start: step },
    { start: step, stride: 1 },
    { start: step, stride: 2 },
    { start: step, stride: 2, resume: step + 7 },
    { start: 0, stride: 1, resume: step },
    { start: 0, stride: 2, resume: step },
  ];
}

describe.each(someOf(Object.entries(COMMANDS)))('%s', (name, command) => {
  test.each(someOf(Object.entries(WRITERS)))('while another process %s', async (deed, write) => {
    const [alone, before, after] = [
      await run(command),
      await run(command, write),
      await run(command, write, { start: 0 }),
    ];
    const onlyWriter = await run(undefined, write, { files: startOf(command) });
    expect(alone.errors).toEqual([]);
    expect(onlyWriter.hasWritten).toBe(true);
    const spacing = Math.ceil(alone.stepCount / sampleOf(alone.stepCount));
    for (let step = 0; step < alone.stepCount + 8; step += spacing) {
      for (const timing of timingsAt(step)) {
        const { hasWritten, errors, files, outcome } = await run(command, write, timing);
        const where = JSON.stringify(timing);
        const possible = hasWritten ? [before.outcome, after.outcome] : [alone.outcome];
        if (possible.includes(outcome)) continue;
        expect(errors.length > 0 ? possible[0] : outcome, where).toBe(possible[0]);
        for (const { code } of errors) expect(REFUSALS, where).toContain(code);
        expect(files, `${where}, a refusal has changed something`).toBe(hasWritten ? onlyWriter.files : '[]');
        // A reader need not give up for a change that is over, nor for a tag or a lock that it has no use for.
        const mayRefuse = STREAMING.test(name)
          ? name === 'export' || /^(?:checks|saves)/.test(deed)
          : WRITING.test(name) || (timing.stride === 2 && /^(?:saves|moves)/.test(deed));
        expect(mayRefuse, `${where}: ${errors}`).toBe(true);
      }
    }
  });
});
