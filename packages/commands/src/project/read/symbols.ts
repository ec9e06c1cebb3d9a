// Gathers each file's tags and branches into the project's.
import type { Delta } from '@commav/format-grammar';
import { realNumber, revisionsOn } from '@commav/format-grammar/revisions/internal';
import { fieldCount, isBranch, isNumber, withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import type { History } from '../../history/history.js';
import { absenceOf } from '../../history/symbols.js';
import { IdList } from '../id-list.js';
import type { FileRevision, ProjectSymbol, Track } from '../model.js';
import type { SymbolFilter } from '../options.js';
import { isPlaceholder } from './cvs-conventions.js';
import { Globs } from '../scope/globs.js';

/** One file, as far as its symbols need it. */
export interface SymbolSource {
  archive: Archive;
  imported: Delta | undefined;
  /** Undefined for a placeholder. Only revisions that are asked for become part of the project. */
  revisionOf(delta: Delta): FileRevision | undefined;
}

/** What a symbol's number stands for in one file. */
interface Target {
  isBranch: boolean;
  point: FileRevision | undefined;
  track: Track | undefined;
}

interface Entry {
  name: string;
  /** Undefined if it is excluded. */
  symbol: ProjectSymbol | undefined;
  lastHistory?: History;
  /** What followed it in the last file. That is nearly always what follows it in the next, and spares a look-up. */
  next?: Entry;
  /** What was last noted as older than it. */
  older?: ProjectSymbol;
}

export const TWIN_BRANCH = 'attic-twins';

/** Whether a name could be one that is made up for a branch that has none. */
export const isMadeUpName = (name: string): boolean => name.startsWith('unlabeled-') || name.startsWith(TWIN_BRANCH);

export class SymbolCollector {
  readonly symbols: ProjectSymbol[] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly unnamed = new Map<string, ProjectSymbol>();
  private readonly excluded: Globs;
  private readonly included: Globs;

  constructor(
    private readonly options: SymbolFilter,
    private readonly fileCount: number,
  ) {
    this.excluded = new Globs(options.excludeSymbols, 'names');
    this.included = new Globs(options.onlySymbols, 'names');
  }

  get unmatchedGlobs(): string[] {
    return this.options.trunkOnly ? [] : [...this.included.unmatched, ...this.excluded.unmatched];
  }

  private isLeftOut(name: string): boolean {
    const isIncluded = this.included.matches([name]) || !this.options.onlySymbols?.length;
    return this.excluded.matches([name]) || !isIncluded;
  }

  add(source: SymbolSource): void {
    const { history, context, file } = source.archive;
    const targets = new Map<string, Target | undefined>();
    const tracks = new Map<string, Track>();
    const excludedBranches = new Set<string>();
    let previous: Entry | undefined;
    let newer: Entry | undefined;
    for (const { name, number } of this.options.trunkOnly ? [] : file.symbols) {
      const entry = this.entryFor(name, previous);
      const { symbol } = entry;
      if (entry.lastHistory === history) {
        const first = history.symbol(name);
        if (symbol && first !== number) {
          context.warn(`symbol ${name} is defined again, as ${number}; ${first} counts`, history.name, 'bad-symbol', {
            topic: 'symbol defined again',
            subject: name,
          });
        }
        continue;
      }
      entry.lastHistory = history;
      previous = entry;
      if (!symbol) {
        excludedBranches.add(realNumber(history, number));
        continue;
      }
      let target = targets.get(number);
      if (!target) targets.set(number, (target = targetOf(source, number, tracks)));
      if (!target) {
        const absence = absenceOf(number, [...history.lostTexts.keys()]);
        const message = `symbol ${name} names ${number}, which ${absence}; the file is left out of it`;
        context.warn(message, history.name, 'bad-symbol', { topic: `symbol ${absence}`, subject: name });
      } else if (target.track) symbol.tracks.push(target.track);
      else if (target.point) symbol.points.push(target.point.id);
      // A name that is a branch in any file is a branch.
      if (target?.isBranch) symbol.kind = 'branch';
      // A branch that the file has joined late stands too high in its list to tell its age.
      if (target?.track && !target.track.start?.isLive) continue;
      if (newer && newer.older !== symbol) newer.symbol!.older.add((newer.older = symbol));
      newer = entry;
    }
    for (const branch of branchesOf(history)) {
      if (!tracks.has(branch) && !excludedBranches.has(branch)) {
        this.addUnnamed(`unlabeled-${branch}`, () => trackOf(source, branch));
      }
    }
  }

  /** CVS never looks at a twin, so it joins no tag or branch. Its revisions get branches of their own. */
  addTwin(source: SymbolSource, trunk: Delta[]): void {
    const revisions = (): FileRevision[] => inSequence(trunk, source.revisionOf, 'previous');
    this.addUnnamed(TWIN_BRANCH, () => ({ start: undefined, revisions: revisions(), isImported: false }));
    for (const branch of branchesOf(source.archive.history)) {
      this.addUnnamed(`${TWIN_BRANCH}-${branch}`, () => ({
        ...trackOf(source, branch),
        start: undefined,
        isImported: false,
      }));
    }
  }

  private entryFor(name: string, previous: Entry | undefined): Entry {
    if (previous?.next?.name === name) return previous.next;
    let entry = this.entries.get(name);
    if (!entry) {
      // A copy, so that it does not keep the text of the file's whole list alive.
      const own = [...name].join('');
      entry = { name: own, symbol: this.isLeftOut(name) ? undefined : this.newSymbol(own, 'tag') };
      this.entries.set(own, entry);
    }
    if (previous) previous.next = entry;
    return entry;
  }

  private newSymbol(name: string, kind: ProjectSymbol['kind']): ProjectSymbol {
    const symbol = { name, kind, points: new IdList(this.fileCount), tracks: [], older: new Set<ProjectSymbol>() };
    this.symbols.push(symbol);
    return symbol;
  }

  private addUnnamed(name: string, makeTrack: () => Track): void {
    const track = this.options.trunkOnly || this.isLeftOut(name) ? undefined : makeTrack();
    if (!track?.revisions.length) return;
    if (!this.unnamed.has(name)) this.unnamed.set(name, this.newSymbol(name, 'unnamed'));
    this.unnamed.get(name)!.tracks.push(track);
  }
}

function branchesOf({ file }: History): string[] {
  return file.deltas
    .filter(({ branches }) => branches.length > 0)
    .flatMap(({ branches }) => branches.map(withoutLastField));
}

function trackOf({ archive: { history }, imported, revisionOf }: SymbolSource, branch: string): Track {
  const deltas = revisionsOn(history, branch);
  const isImported = deltas[0] === imported && imported !== undefined;
  const isAbsent = isImported || (deltas[0] && isPlaceholder(deltas[0]));
  const start = isAbsent ? undefined : revisionOf(history.get(withoutLastField(branch))!);
  return { start, revisions: inSequence(deltas, revisionOf, 'previous', start), isImported };
}

/** The revisions of some deltas that follow each other, each linked to the one before. */
export function inSequence(
  deltas: Delta[],
  revisionOf: SymbolSource['revisionOf'],
  link: 'previous' | 'previousOnTrunk',
  start?: FileRevision,
): FileRevision[] {
  const revisions: FileRevision[] = [];
  for (const delta of deltas) {
    const revision = revisionOf(delta);
    // The two copies that an import makes can be one revision.
    if (!revision || revision === revisions.at(-1)) continue;
    revision[link] = revisions.at(-1) ?? start;
    revisions.push(revision);
  }
  return revisions;
}

/** Undefined if the number points at nothing. `tracks` lets the names of one branch share its track. */
function targetOf(source: SymbolSource, stored: string, tracks: Map<string, Track>): Target | undefined {
  const { history } = source.archive;
  if (!isNumber(stored)) return undefined;
  const number = realNumber(history, stored);
  if (!isBranch(number) || fieldCount(number) === 1) {
    const delta = isBranch(number) ? revisionsOn(history, number).at(-1) : history.get(number);
    return delta && { isBranch: isBranch(number), point: source.revisionOf(delta), track: undefined };
  }
  if (!history.get(withoutLastField(number))) return undefined;
  const track = tracks.get(number) ?? trackOf(source, number);
  tracks.set(number, track);
  return { isBranch: true, point: track.start, track: track.revisions.length > 0 ? track : undefined };
}
