// What a user does with an editor or the shell.
import { pick } from '../choices.js';
import { shown } from '../team/edits.js';
import { lineFor, newText, PLACES, withLine } from '../team/texts.js';
import { DIRECTORIES, isBinary, PATHS, type Desk, type DeskOperation } from './project.js';

/** Two sides that each make `the usual` change in one place have made the same change. */
export type EditKind = 'a new line' | 'the usual line' | 'no line';

function write(desk: Desk, verb: string, path: string, text: string): void {
  desk.write(path, text);
  desk.hasOwnEdits = true;
  desk.log(`${verb} ${path}: ${shown(text.replace('\0', ''))}`);
}

/** A text with one place changed. It never becomes empty. */
export function editedText(desk: Desk, path: string, placeChoice: number, kind: EditKind): string {
  const [text, place] = [desk.tree.read(path), pick(PLACES, placeChoice)!];
  const serial = kind === 'the usual line' ? 0 : desk.project.nextSerial();
  if (isBinary(path)) return `\0${serial}`;
  return withLine(text, place, kind === 'no line' ? '' : lineFor(place, serial)) || text;
}

const pickFile = ({ files }: Desk, choice: number): string | undefined =>
  pick(
    PATHS.filter((path) => path in files),
    choice,
  );

export function edit(fileChoice: number, placeChoice: number, kind: EditKind): DeskOperation {
  return (desk) => {
    const path = pickFile(desk, fileChoice);
    if (path) write(desk, 'edit', path, editedText(desk, path, placeChoice, kind));
  };
}

export function create(choice: number, hasUsualText: boolean): DeskOperation {
  return (desk) => {
    const path = pick(
      PATHS.filter((each) => !(each in desk.files)),
      choice,
    );
    if (!path) return;
    const serial = hasUsualText ? 0 : desk.project.nextSerial();
    write(desk, 'create', path, isBinary(path) ? `\0${serial}` : newText(serial, path === 'k'));
  };
}

export function remove(choice: number): DeskOperation {
  return (desk) => {
    if (Object.keys(desk.files).length <= 2) return;
    const path = pickFile(desk, choice)!;
    desk.write(path, undefined);
    desk.hasOwnEdits = true;
    desk.log(`rm ${path}`);
  };
}

export function changeDirectory(choice: number): DeskOperation {
  return (desk) => void (desk.directory = pick(DIRECTORIES, choice)!);
}
