// The points of a generated project, by kind.
import type { GeneratedProject } from '../support/project/generate.js';

/** The trunk, the tags and the branches. */
export const namesOf = ({ named }: GeneratedProject): string[] => Object.keys(named);

export const daysOf = ({ commits }: GeneratedProject): string[] => ['2019-12-31', ...commits.map(({ day }) => day)];

export const idsOf = ({ project }: GeneratedProject): string[] => project.timeline().map(({ id }) => id);

/** Each branch on the days of its own commits. */
export function branchDaysOf({ commits }: GeneratedProject): string[] {
  return commits.flatMap(({ branch, day }) => (branch === undefined ? [] : `${branch}@${day}`));
}

/** The trunk's commits, counted back from its tip. */
export function stepsOf({ commits }: GeneratedProject): string[] {
  return commits.filter(({ branch }) => branch === undefined).map((_, count) => `HEAD~${count}`);
}

export function allPointsOf(generated: GeneratedProject): string[] {
  return [namesOf, daysOf, idsOf, branchDaysOf, stepsOf].flatMap((pointsOf) => pointsOf(generated));
}

/** Picks by a generated number, so that a failure can shrink. */
export function pick<T>(choices: T[], number: number): T {
  return choices[number % choices.length]!;
}
