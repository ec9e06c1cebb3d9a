// Where a test of project logic starts. CONTRIBUTING.md has an example.
import fs from 'node:fs';
import { memoryFileSystem, nodeFileSystem } from '@commav/commands';
import { sandboxWith } from '../testing.js';
import { ProjectBuilder, Repository, type Shape } from './builder.js';
import type { FileHistory } from './history.js';
import { TestProject } from './project.js';

export const SHAPES: Shape[] = ['rcs', 'cvs'];

export interface BuildOptions {
  /** Default: `rcs`. */
  shape?: Shape;
  /** Whether commits get a `commitid`. Default: only in the `cvs` shape. */
  commitIds?: boolean;
  /**
   * The last fields to number with, as `ci -r` can. Each line starts at 1 and goes on with the lowest of these that is
   * higher, and the branches of a revision take them in the order given. Default, and once they run out: counting up.
   */
  fields?: number[];
  /** Use a temporary directory, which lasts for the test, in place of memory. For links, modes and other programs. */
  onDisk?: boolean;
}

function rcsFileFor(path: string, { head }: FileHistory, shape: Shape): string {
  const directory = shape === 'rcs' ? 'RCS/' : head?.state === 'dead' ? 'Attic/' : '';
  return path.replace(/[^/]*$/, (name) => `${directory}${name},v`);
}

function temporaryRoot(): TestProject {
  const { directory } = sandboxWith('', '');
  // Nothing in it is to count as private unless a test makes it so.
  fs.chmodSync(directory, 0o755);
  return new TestProject(nodeFileSystem, directory);
}

/**
 * Builds a project in a directory named `project`, which is then the current one. In the `rcs` shape the tip of the
 * trunk is checked out, writable and with the texts as given.
 */
export function build(describe: (trunk: ProjectBuilder) => unknown, options: BuildOptions = {}): TestProject {
  const { shape = 'rcs', commitIds, fields, onDisk } = options;
  const repository = new Repository(shape, commitIds, fields);
  const trunk = new ProjectBuilder(repository);
  describe(trunk);

  const top = onDisk ? temporaryRoot() : new TestProject(memoryFileSystem(), '/top');
  top.fs.makeDirectory?.('project', 0o755);
  if (shape === 'cvs') top.write({ 'CVSROOT/config': '' });
  const project = top.in('project');
  const workingFiles = shape === 'rcs' ? trunk.files : {};
  project.write(workingFiles);
  for (const [path, history] of repository.histories) {
    const rcsFile = rcsFileFor(path, history, shape);
    project.write({ [rcsFile]: history.toText() }).fs.setMode(rcsFile, history.mode);
    if (path in workingFiles) project.fs.setMode(path, history.mode | 0o200);
  }
  return project;
}
