// The files of the project at a tag, a branch, a date, `BRANCH@DATE` or a commit.
import type { Commit, Project, ProjectFile } from './project.js';

/** The revision of each file that is there. */
export type State = Map<ProjectFile, string>;

/** The last second that a date in UTC stands for: a day, a month or a year includes all of itself. */
function lastSecondOf(text: string): number | undefined {
  const fields = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?Z?)?)?)?$/.exec(text)?.slice(1);
  if (!fields) return undefined;
  const [year, month = 1, day = 1, hour = 0, minute = 0, second = 0] = fields.filter(Boolean).map(Number);
  const start = new Date(Date.UTC(year!, month - 1, day, hour, minute, second));
  if (start.getUTCMonth() !== month - 1 || start.getUTCHours() !== hour) return undefined;
  if (fields[3]) return +start / 1000;
  const [years, months, days] = fields[2] ? [0, 0, 1] : fields[1] ? [0, 1, 0] : [1, 0, 0];
  return Date.UTC(year! + years, month - 1 + months, day + days) / 1000 - 1;
}

export function stateOf({ commits, files }: Project, tip: Commit | undefined, until = Infinity): State {
  const decided = new Map<number, string | null>();
  for (let commit = tip; commit; commit = commit.startsEmpty ? undefined : commits[commit.parents[0]!]) {
    for (const [file, revision, age] of commit.edits) {
      if (!decided.has(file) && commit.time - age <= until) decided.set(file, revision);
    }
  }
  return new Map(files.flatMap((file, index) => (decided.get(index) ? [[file, decided.get(index)!] as const] : [])));
}

/** Undefined if the text is no point. The default is the tip of the trunk. */
export function stateAt(project: Project, point = 'trunk'): State | undefined {
  const tipOf = (name: string): { commit: Commit | undefined } | undefined =>
    project.symbols.get(name) ?? (name === 'trunk' || name === 'HEAD' ? { commit: project.trunk } : undefined);
  const named = tipOf(point);
  if (named) return stateOf(project, named.commit);
  const [, branch = 'trunk', date = point] = /^([^@\s]+)@(.+)$/.exec(point) ?? [];
  const [line, until] = [tipOf(branch), lastSecondOf(date.trim())];
  if (line && until !== undefined) return stateOf(project, line.commit, until);
  const commit = /^\d+$/.test(point) ? undefined : project.findCommit(point);
  return commit && stateOf(project, commit);
}
