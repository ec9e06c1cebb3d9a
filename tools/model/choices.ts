// The values that operations are made from.
import fc from 'fast-check';
import type { Workspace } from './workspace.js';

/** Returns what it has done, as a line for the report of a failure; or undefined if there was nothing to do it to. */
export type Operation = (workspace: Workspace) => string | undefined | Promise<string | undefined>;

/** Some of these are files at one time and directories at another. */
const PATHS = ['a', 'b', 'sub/a', 'sub/c', 'sub/deep/d', 'b/e', 'sub/deep', 'sub/c/f'];
const ODD_PATHS = ['two words', '-m', '.hidden', 'é', 'caf\udce9', 'sub/"\t\n\\', 'sub/*', 'a b/@$', 'Attic/g'];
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
const IGNORE_LINES = ['a\n', '/b\n', 'deep/\n', '*\n', '!c\n', '!*/\n', 'sub/**\n', '[d-g]\n', '* *\n', '.*\n'];

const textsOf = (lines: string[]): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...lines), { maxLength: 3 }).map((each) => each.join(''));

export const paths = fc.oneof(fc.constantFrom(...PATHS), fc.constantFrom(...ODD_PATHS));
export const texts = textsOf(LINES);
export const ignoreTexts = textsOf(IGNORE_LINES);

/** A generated number picks from what exists by then, so that any sequence is valid and can be shrunk. */
export const choices = fc.nat(9);
export const pick = <T>(items: T[], choice: number): T | undefined => items[choice % items.length];

/** One of the working files in the current directory or below, by its path from the top. */
export function pickFile(workspace: Workspace, choice: number): string | undefined {
  const path = pick(Object.keys(workspace.below(workspace.ours.workingFiles())), choice);
  return path && workspace.directory + path;
}

export const quoted = (text: string): string => JSON.stringify(text);

/** One operation that does several, one after the other. */
export function inTurn<T>(...operations: ((subject: T) => unknown)[]): (subject: T) => Promise<void> {
  return async (subject) => {
    for (const operation of operations) await operation(subject);
  };
}
