import { CommitIds } from './commit-ids.js';
import type { Plan, Project } from '../model.js';
import { planHistory } from './plan-history.js';
import type { ProjectFiles } from '../read/project-files.js';
import { readProject } from '../read/read-project.js';

export interface PlannedProject {
  project: Project;
  plan: Plan;
  ids: CommitIds;
}

/** Reads every file's revisions, and groups them into commits. */
export function planProject(files: ProjectFiles): PlannedProject {
  const project = readProject(files);
  const plan = planHistory(project, files.context, files.options.window);
  return { project, plan, ids: new CommitIds(project, plan) };
}
