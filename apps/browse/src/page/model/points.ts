// The project at a point, which the library works out as it does for the commands.
import { RcsError, type RcsEvent } from '@commav/commands';
import { dateOf, symbolOf } from '@commav/commands/internal';
import { reasonOf } from './history.js';
import { storedFile } from './operations.js';
import type { Commit, Project, ProjectFile, ProjectSymbol } from './project.js';

export interface State {
  /** The point as it was given. */
  text: string;
  /** The revision of each file that is there. */
  revisions: Map<ProjectFile, string>;
  /** The damaged files of which it is unknown what they hold there, each with the reason. */
  unknown: Map<ProjectFile, string>;
  /** The commit that `rcs show` gives. There is none before the first. */
  commit: Commit | undefined;
  /** The tag or branch, if the point is that alone or with a date. */
  symbol?: ProjectSymbol | undefined;
  /** For a point with a date, its last second, counted from 1970. */
  until?: number | undefined;
  /** What `$Name$` shows there. */
  keywordName?: string | undefined;
  /** For a point that is one file's revision, its number. The state then knows no other file. */
  revision?: string;
  /** What is doubtful about the way in which the text was read. */
  warnings: string[];
}

const MOST_KEPT = 16;
const kept = new WeakMap<Project, Map<string, State>>();

/** Only the start of a point can be a symbol. */
function asStored({ symbols }: Project, text: string): string {
  const start = [text, /^[^~^@.+]*/.exec(text)![0]].find((each) => symbols.has(each));
  return start === undefined ? text : symbols.get(start)!.storedName + text.slice(start.length);
}

async function stateOfFile(file: ProjectFile, selector: string, text: string): Promise<State> {
  const stored = await storedFile(file);
  const revision = stored.select(selector);
  const revisions = new Map(stored.isLive(revision) ? [[file, revision]] : []);
  return { text, revisions, unknown: new Map(), commit: file.commitOf.get(revision), revision, warnings: [] };
}

async function resolve(project: Project, text: string, path: string): Promise<State> {
  const { queries, files, commits, symbols } = project;
  const warnings: string[] = [];
  const onEvent = (event: RcsEvent): unknown => event.type === 'warning' && warnings.push(event.message);
  const point = queries.resolve(asStored(project, text), { zone: 'UTC', onEvent });
  const [only, other] = point.kind === 'revision' ? project.filesUnder(path) : [];
  if (point.kind === 'revision' && only && !other) return stateOfFile(only, point.selector, text);

  const known = kept.get(project) ?? kept.set(project, new Map()).get(project)!;
  if (!known.has(text)) {
    const [{ revisions, commit = -1, damaged, evaluator }, symbol] = [queries.stateAt(point), symbolOf(point)];
    if (known.size >= MOST_KEPT) known.delete(known.keys().next().value!);
    const state: State = {
      text,
      unknown: new Map(),
      revisions: new Map([...revisions].map(([place, revision]) => [files[place]!, revision])),
      commit: commits[commit],
      symbol: symbols.get(text) ?? [...symbols.values()].find(({ storedName }) => storedName === symbol),
      until: dateOf(point),
      keywordName: symbol,
      warnings,
    };
    for (const place of damaged) {
      const file = files[place]!;
      try {
        const revision = (await storedFile(file)).revisionAt(evaluator, place);
        if (revision) state.revisions.set(file, revision);
      } catch (error) {
        state.unknown.set(file, reasonOf(error));
      }
    }
    known.set(text, state);
  }
  return known.get(text)!;
}

/** Dates are in UTC. Where `path` holds one file, a revision is a point too. For a text that is no point, gives the reason. */
export async function stateAt(project: Project, text = 'HEAD', path = ''): Promise<State | string> {
  try {
    return await resolve(project, text, path);
  } catch (error) {
    if (error instanceof RcsError) return error.reason;
    throw error;
  }
}

/** The revision that `co` gives for a name, which may be one that removes the file, or else the file's at such a point. */
export async function revisionNamed(project: Project, file: ProjectFile, name: string): Promise<string | undefined> {
  try {
    return (await storedFile(file)).select(asStored(project, name));
  } catch (error) {
    if (!(error instanceof RcsError)) throw error;
    const state = await stateAt(project, name);
    return typeof state === 'string' ? undefined : state.revisions.get(file);
  }
}
