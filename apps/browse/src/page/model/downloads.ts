// The zip of `rcs snapshot` and the patch of `rcs changes`, made in steps of one file.
import { memoryFileSystem, type CommonOptions } from '@commav/commands';
import { PatchBuilder, ZipBuilder } from '@commav/commands/internal';
import type { ChangedFile } from './changes.js';
import { sideOf, storedFile } from './operations.js';
import type { State } from './points.js';
import type { Project, ProjectFile } from './project.js';
import { decode } from './text.js';

export interface Download {
  steps: { file: ProjectFile; run(): Promise<void> }[];
  /** What it could not hold as it is, so far. */
  warnings: string[];
  finish(): Uint8Array[];
}

const NO_LOCATION = 'Unlike in a snapshot, $Header$ and $Source$ do not tell where the RCS files lie.';

function collecting(warnings: string[]): CommonOptions {
  return {
    fs: memoryFileSystem(),
    onEvent: (event) => event.type === 'warning' && warnings.push(`${event.file}: ${event.message}`),
  };
}

/** The commands name files from the directory that they are given, or from the one that holds the file. */
function pathFrom(path: string, file: ProjectFile): string {
  const depth = path === '' ? 0 : path.split('/').length - Number(path === file.path);
  return file.packed.path.split('/').slice(depth).join('/');
}

export function zipOf(project: Project, { revisions, unknown, keywordName }: State, path: string): Download {
  const warnings: string[] = [];
  const files = project.filesUnder(path);
  const paths = files.map((file) => pathFrom(path, file));
  const zip = new ZipBuilder(paths, collecting(warnings));
  async function add(file: ProjectFile): Promise<void> {
    if (unknown.has(file)) throw new Error(unknown.get(file));
    const written = (await storedFile(file)).snapshot(revisions.get(file)!, keywordName)!;
    zip.add({ ...written, path: pathFrom(path, file) });
    if (!warnings.includes(NO_LOCATION) && /\$(?:Header|Source): \//.test(decode(written.bytes))) {
      warnings.push(NO_LOCATION);
    }
  }
  const steps = files
    .filter((file) => revisions.has(file) || unknown.has(file))
    .map((file) => ({ file, run: () => add(file) }));
  return { steps, warnings, finish: () => zip.finish() };
}

export function patchOf(changes: ChangedFile[], path: string): Download {
  const warnings: string[] = [];
  const patch = new PatchBuilder(collecting(warnings));
  const steps = changes.map(({ file, from, to }) => ({
    file,
    run: async () => patch.add(pathFrom(path, file), await sideOf(from), await sideOf(to)),
  }));
  return { steps, warnings, finish: () => patch.finish() };
}
