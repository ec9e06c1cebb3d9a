// What a user does to a file with an editor or the shell.
import fs from 'node:fs';
import { pick } from '../choices.js';
import type { Copy, FileOperation } from './team.js';
import { changedPlaces, lineFor, linesAt, newText, PLACES, withLine } from './texts.js';

export const shown = (text: string): string =>
  text
    .replace(/\$Id: \S+ (\S+).*/g, '$Id:$1$')
    .trim()
    .replaceAll('\n', ' ');

export function writeInPlace(copy: Copy, text: string): void {
  if (copy.text !== undefined) fs.chmodSync(copy.path, 0o644);
  fs.writeFileSync(copy.path, text);
  copy.noteText();
}

/** As with `sed -i`, a read-only file stays so. */
function writeByRename(copy: Copy, text: string): void {
  fs.writeFileSync(`${copy.path}.new`, text, { mode: fs.statSync(copy.path).mode });
  fs.renameSync(`${copy.path}.new`, copy.path);
  copy.noteText();
}

/** Only the time of the last change to the file's status shows this edit. That clock moves in ticks. */
function writeKeepingTime(copy: Copy, text: string): void {
  const { atimeMs, mtimeMs, ctimeMs, mode } = fs.statSync(copy.path);
  writeInPlace(copy, text);
  fs.chmodSync(copy.path, mode);
  do fs.utimesSync(copy.path, atimeMs / 1000, mtimeMs / 1000);
  while (fs.statSync(copy.path).ctimeMs === ctimeMs);
}

/** Where the last change that was stored from another directory lies. */
function placesOfColleague({ history: { revisions }, desk }: Copy): string[] {
  const index = revisions.findLastIndex(({ madeIn }) => madeIn !== desk);
  return changedPlaces(revisions[index - 1]?.text ?? '', revisions[index]?.text ?? '');
}

const WHERE = {
  'any line': () => PLACES,
  "a colleague's line": placesOfColleague,
  "next to a colleague's line": (copy: Copy) =>
    placesOfColleague(copy).flatMap((place) => [-1, 1].flatMap((way) => PLACES[PLACES.indexOf(place) + way] ?? [])),
};
const HOW = {
  'in place': writeInPlace,
  'by rename': writeByRename,
  'keeping size and time': writeKeepingTime,
  'deleting it': writeInPlace,
};
export const EDIT_PLACES = Object.keys(WHERE) as (keyof typeof WHERE)[];
export const EDIT_WAYS = Object.keys(HOW) as (keyof typeof HOW)[];

export function edit(where: keyof typeof WHERE, how: keyof typeof HOW, choice: number): FileOperation {
  return (copy) => {
    const { text, desk, name } = copy;
    if (text === undefined) return;
    const needsLine = how === 'keeping size and time' || how === 'deleting it';
    const place = pick(
      WHERE[where](copy).filter((each) => !needsLine || linesAt(text, each).length === 1),
      choice,
    );
    if (!place) return;
    HOW[how](copy, withLine(text, place, how === 'deleting it' ? '' : lineFor(place, desk.team.nextSerial())));
    desk.log(`edit ${name}, ${where}, ${how}: ${shown(copy.text!)}`);
  };
}

/** Taking changes back on purpose is an edit like any other, so the base stays. */
export function rollBack(choice: number): FileOperation {
  return (copy) => {
    const text = pick(copy.earlierTexts.filter((each) => each !== copy.text).reverse(), choice);
    if (text === undefined || copy.text === undefined) return;
    writeByRename(copy, text);
    copy.desk.log(`mv ${copy.name}.bak ${copy.name}: ${shown(text)}`);
  };
}

/** A colleague may have stored a file of this name. If it has been removed since, the new one has nothing to catch up with. */
export const create: FileOperation = (copy) => {
  const { desk, name, history } = copy;
  if (copy.text !== undefined) return;
  writeInPlace(copy, newText(desk.team.nextSerial(), name.startsWith('k')));
  if (history.latest?.text === undefined) copy.base = history.latest;
  desk.log(`create ${name}: ${shown(copy.text!)}`);
};

export const remove: FileOperation = (copy) => {
  if (copy.text === undefined) return;
  fs.rmSync(copy.path);
  copy.noteText();
  copy.desk.log(`rm ${copy.name}`);
};
