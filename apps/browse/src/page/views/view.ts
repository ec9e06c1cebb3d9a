import type { State } from '../model/points.js';
import type { Project } from '../model/project.js';
import type { Query } from '../route.js';

export interface ViewProps {
  project: Project;
  /** The project at the current point. */
  state: State;
  /** What follows the view's name in the address. */
  path: string;
  query: Query;
}
