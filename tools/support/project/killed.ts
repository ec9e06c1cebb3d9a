import type { CommonOptions } from '@commav/commands';
import type { TestProject } from './project.js';

/** Runs a writer as if it were killed after so many renames, so that it leaves its other semaphores. */
export async function killed(
  project: TestProject,
  renames: number,
  write: (options: CommonOptions) => Promise<unknown>,
): Promise<TestProject> {
  const rename = (from: string, to: string): unknown => renames-- > 0 && project.fs.rename(from, to);
  await write({ ...project.options, fs: { ...project.fs, rename } });
  project.takeMessages();
  return project;
}
