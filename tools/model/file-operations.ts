// What a user does to both trees with an editor or the shell.
import fs from 'node:fs';
import { removed } from '../support/project/builder.js';
import { pick, pickFile, quoted, type Operation } from './choices.js';
import { OUTSIDE } from './workspace.js';

/** Whatever is in the way is removed first, so a file can become a directory, and the reverse. */
export function write(path: string, text: string): Operation {
  return (workspace) => {
    if (workspace.directory.startsWith(`${path}/`)) return undefined;
    const cleared = workspace.makeRoomFor(path);
    workspace.write({ [path]: text });
    return `write ${quoted(text)} to ${quoted(path)}${cleared ? `, in place of the ${cleared}` : ''}`;
  };
}

/** Does something to one of the files in the current directory or below. */
function withFile(choice: number, operation: (path: string) => Operation): Operation {
  return (workspace) => {
    const path = pickFile(workspace, choice);
    return path && operation(path)(workspace);
  };
}

export function edit(choice: number, text: string): Operation {
  // We refuse an `.rcsignore` that holds NUL bytes, where Git reads what it can.
  return withFile(choice, (path) => write(path, path.endsWith('.rcsignore') ? text.replaceAll('\0', '') : text));
}

export function writeIgnoreFile(text: string): Operation {
  return (workspace) => write(`${workspace.directory}.rcsignore`, text)(workspace);
}

/** Puts back, by hand, a text that a file had in an earlier save. */
export function revert(choice: number): Operation {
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

export function remove(choice: number): Operation {
  return withFile(choice, (path) => (workspace) => (workspace.write({ [path]: removed }), `rm ${quoted(path)}`));
}

/** Links are not recorded, so for Git the file is just removed. */
export function replaceByLink(choice: number): Operation {
  return withFile(choice, (path) => (workspace) => {
    workspace.write({ [path]: removed });
    fs.symlinkSync(workspace.pathOf(workspace.top, OUTSIDE), workspace.pathOf(workspace.ours, path));
    return `ln -sf ${OUTSIDE} ${quoted(path)}`;
  });
}

export function move(choice: number, to: string): Operation {
  return withFile(choice, (from) => (workspace) => {
    if (!workspace.isFree(to)) return undefined;
    workspace.move(from, to, [workspace.ours, workspace.theirs]);
    return `mv ${quoted(from)} ${quoted(to)}`;
  });
}

/** Git would make a commit of this alone, and we make none. So only our tree is changed. */
export function switchExecutable(choice: number): Operation {
  return withFile(choice, (path) => (workspace) => {
    const mode = workspace.ours.modeOf(path) === '755' ? '644' : '755';
    fs.chmodSync(workspace.pathOf(workspace.ours, path), mode);
    return `chmod ${mode} ${quoted(path)}`;
  });
}

export const makeRcsDirectory: Operation = ({ ours, directory }) => {
  if (ours.fs.status(`${directory}RCS`)) return undefined;
  ours.fs.makeDirectory!(`${directory}RCS`, 0o755);
  return 'mkdir RCS';
};

export function changeDirectory(choice: number): Operation {
  return (workspace) => {
    const directories = Object.keys(workspace.ours.workingFiles()).map((path) => path.replace(/[^/]*$/, ''));
    workspace.directory = pick([...new Set(['', ...directories])], choice)!;
    return `cd to the top, and then to ${quoted(workspace.directory || '.')}`;
  };
}
