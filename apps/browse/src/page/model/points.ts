// The files of the project at a point, which the library works out as it does for the commands.
import { RcsError, timelineState, type TimelineState } from '@commav/commands';
import type { Project, ProjectFile } from './project.js';

export interface State extends Omit<TimelineState, 'revisions'> {
  /** The revision of each file that is there. */
  revisions: Map<ProjectFile, string>;
}

/** Dates are in UTC. For a text that is no point, the result is the reason. */
export function stateAt({ commits, trunk, files }: Project, point = 'trunk'): State | string {
  const timeline = {
    commits,
    trunk: trunk?.index,
    files: files.map((file) => ({ ...file, path: file.sharedPath ?? file.path })),
  };
  try {
    const state = timelineState(timeline, point, { zone: 'UTC' });
    return { ...state, revisions: new Map([...state.revisions].map(([place, revision]) => [files[place]!, revision])) };
  } catch (error) {
    if (error instanceof RcsError) return error.reason;
    throw error;
  }
}

/** Undefined if the text is no point. */
export function revisionsAt(project: Project, point: string): State['revisions'] | undefined {
  const state = stateAt(project, point);
  return typeof state === 'string' ? undefined : state.revisions;
}
