import { build, commitLines, utc } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { formatJoinNote } from '../../../src/project/join-note.js';
import { PlannedProject } from '../../../src/project/plan/planned-project.js';
import { FOR_TIMELINE, ProjectFiles } from '../../../src/project/read/project-files.js';

/** The commits that are planned for a project in the CVS shape, a line each. */
export function planOf(describe: Parameters<typeof build>[0]): string[] {
  return commitLines(build(describe, { shape: 'cvs' }));
}

export function planned({ options }: ReturnType<typeof build>): PlannedProject {
  return new PlannedProject(new ProjectFiles(['.'], new Context(options), {}, FOR_TIMELINE));
}

/** The line by which a log remembers a join. By default, no commit has its id. */
export function joinNote(branch: string, date: string, id = 'a000000000'): string {
  return formatJoinNote({ branch, id, time: utc(date).getTime() / 1000 });
}
