// What a user does, to both trees. To add an operation, write a function here and list it in `operations`.
import fc from 'fast-check';
import { expect } from 'vitest';
import { removed, type Files } from '../support/project/builder.js';
import { idOf, savesHere } from './questions.js';
import type { Save, Workspace } from './workspace.js';

/** Returns what it has done, as a line for the report of a failure; or undefined if there was nothing to do it to. */
export type Operation = (workspace: Workspace) => string | undefined | Promise<string | undefined>;

const PATHS = ['a', 'b', 'sub/a', 'sub/c', 'sub/deep/d'];
const ODD_PATHS = ['two words', '-m', '.hidden', 'é', 'caf\udce9', 'sub/"\t\n\\', 'sub/*', 'a b/@$'];
const LINES = [
  'one\n',
  'two\n',
  'three\n',
  '@\n',
  'dos\r\n',
  '$Id$\n',
  '# $Log$\n',
  '$Revision: 7.7 $\n',
  'no end',
  '\0\udcff',
];

const paths = fc.oneof(fc.constantFrom(...PATHS), fc.constantFrom(...ODD_PATHS));
const texts = fc.array(fc.constantFrom(...LINES), { maxLength: 3 }).map((lines) => lines.join(''));

/** A generated number picks from what exists by then, so that any sequence is valid and can be shrunk. */
const choices = fc.nat(9);
const pick = <T>(items: T[], choice: number): T | undefined => items[choice % items.length];
const quoted = (text: string): string => JSON.stringify(text);

export function write(path: string, text: string): Operation {
  return (workspace) => (workspace.write({ [path]: text }), `write ${quoted(text)} to ${quoted(path)}`);
}

function edit(choice: number, text: string): Operation {
  return (workspace) => {
    const path = pick(Object.keys(workspace.below(workspace.ours.workingFiles())), choice);
    return path && write(workspace.directory + path, text)(workspace);
  };
}

/** Puts back, by hand, a text that a file had in an earlier save. */
function revert(choice: number): Operation {
  return (workspace) => {
    const working = workspace.ours.workingFiles();
    const earlier = workspace.saves.flatMap(({ files }) => Object.entries(files));
    const found = pick(
      earlier.filter(([path, text]) => working[path] !== text),
      choice,
    );
    return found && write(...found)(workspace);
  };
}

function changeDirectory(choice: number): Operation {
  return (workspace) => {
    const directories = Object.keys(workspace.ours.workingFiles()).map((path) => path.replace(/[^/]*$/, ''));
    workspace.directory = pick([...new Set(['', ...directories])], choice)!;
    return `cd to the top, and then to ${quoted(workspace.directory || '.')}`;
  };
}

/** `what` is the tracked files, all files, or some that are named. The clock moves on by `seconds` first. */
export function save(what: 'tracked' | 'all' | number[], seconds: number): Operation {
  return async (workspace) => {
    const here = Object.keys(workspace.below(workspace.ours.workingFiles()));
    if (what === 'tracked' ? !workspace.isHereAt(workspace.saves.at(-1)) : here.length === 0) return undefined;
    const named = Array.isArray(what) ? [...new Set(what.map((choice) => pick(here, choice)!))] : [];
    const args = what === 'all' ? ['--all'] : named.length > 0 ? ['--', ...named] : [];
    const message = `Save ${workspace.saves.length + 1}`;
    workspace.now += seconds * 1000;
    await workspace.rcs('save', '-m', message, ...args);
    workspace.git(['add', what === 'tracked' ? '--update' : '--all'], named.length > 0 ? named : ['.']);
    const hasChanges = workspace.git(['diff', '--cached', '--name-only']) !== '';
    if (hasChanges) {
      workspace.git(['commit', '-q', '-m', message]);
      workspace.saves.push({ message, files: workspace.readHead() });
    }
    return `${seconds} s later: rcs save -m '${message}' ${args.map(quoted).join(' ')}${hasChanges ? '' : '; nothing to save'}`;
  };
}

const tag: Operation = async (workspace) => {
  const [name, latest] = [`TAG_${workspace.tags.size + 1}`, workspace.saves.at(-1)];
  if (!latest) return undefined;
  await workspace.rcs('freeze', '--recursive', name, workspace.up);
  workspace.git(['tag', name]);
  workspace.tags.set(name, latest);
  return `rcs freeze --recursive ${name} ${workspace.up}`;
};

/** Git drops the edits that it overwrites. We must keep each text that no save holds. The backups are then cleared away. */
function expectEditsKept(workspace: Workspace, before: Files): number {
  const after = workspace.ours.workingFiles();
  const lost = Object.entries(before).filter(
    ([path, text]) => after[path] !== text && !workspace.saves.some(({ files }) => files[path] === text),
  );
  const backups = Object.entries(after).filter(([path]) => !(path in before) && path.endsWith('~'));
  expect(Object.fromEntries(backups), 'the backups').toEqual(
    Object.fromEntries(lost.map(([path, text]) => [`${path}.~1~`, text])),
  );
  for (const [path] of backups) workspace.ours.write({ [path]: removed });
  return backups.length;
}

/** A save, by its name or else by its id. */
interface Target {
  save: Save;
  name?: string;
}

function targetsOf(workspace: Workspace): Target[] {
  const named: Target[] = [...workspace.tags].map(([name, save]) => ({ name, save }));
  const all = [
    { name: 'HEAD', save: workspace.saves.at(-1)! },
    ...named,
    ...savesHere(workspace).map((save) => ({ save })),
  ];
  return all.filter(({ save }) => workspace.isHereAt(save));
}

/** Restores the current directory or one file to some save from which it differs. */
function restore(targetChoice: number, fileChoice: number | undefined): Operation {
  return async (workspace) => {
    const before = workspace.ours.workingFiles();
    const working = workspace.below(before);
    const differing = ({ save }: Target): string[] =>
      Object.entries(workspace.below(save.files)).flatMap(([path, text]) => (working[path] === text ? [] : path));
    const target = pick(
      targetsOf(workspace).filter((each) => differing(each).length > 0),
      targetChoice,
    );
    if (!target) return undefined;
    const { name, save } = target;
    const path = fileChoice === undefined ? '.' : pick(differing(target), fileChoice)!;
    const inGit = name ?? `HEAD~${workspace.saves.toReversed().indexOf(save)}`;
    await workspace.rcs('restore', `--at=${name ?? (await idOf(workspace, save))}`, '--', path);
    workspace.git(['restore', '--overlay', `--source=${inGit}`], [path]);
    const backups = expectEditsKept(workspace, before);
    return `rcs restore --at=${name ?? `(the id of '${save.message}')`} ${quoted(path)}; backups: ${backups}`;
  };
}

export interface Rules {
  /** Several saves may fall into one second. */
  hasQuickSaves: boolean;
}

/** An operation that is listed twice comes up twice as often. */
export function operations({ hasQuickSaves }: Rules): fc.Arbitrary<Operation>[] {
  const pauses = fc.constantFrom(...(hasQuickSaves ? [0, 0, 0, 1] : [1, 600, 86_400]));
  const selections = fc.oneof(fc.constantFrom('all', 'tracked'), fc.array(choices, { minLength: 1, maxLength: 2 }));
  const [writes, edits, saves, restores] = [
    fc.tuple(paths, texts).map(([path, text]) => write(path, text)),
    fc.tuple(choices, texts).map(([choice, text]) => edit(choice, text)),
    fc.tuple(selections, pauses).map(([what, seconds]) => save(what, seconds)),
    fc.tuple(choices, fc.option(choices, { nil: undefined, freq: 2 })).map(([target, file]) => restore(target, file)),
  ];
  const others = [choices.map(revert), choices.map(changeDirectory), fc.constant(tag)];
  return [writes, writes, edits, edits, edits, saves, saves, saves, restores, restores, ...others];
}

/** Every sequence starts so, which gives its first steps something to work on. */
export const OPENING = [write('a', 'one\n'), write('sub/a', 'one\n'), write('sub/c', 'two\n'), save('all', 1)];
