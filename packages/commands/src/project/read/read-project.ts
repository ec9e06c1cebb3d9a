import { meantStamp, type Delta } from '@commav/format-grammar';
import { parents } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { groupProblems, type Problem } from '../../base/problem.js';
import { stampDate } from '../../base/stamps.js';
import type { FileRevision, Project } from '../model.js';
import type { SymbolFilter } from '../options.js';
import { isExecutable } from '../../archive/permissions.js';
import { importedRevision, isPlaceholder, LIVE_IN_ATTIC, mainSequence, mergePointOf } from './cvs-conventions.js';
import { LogDecoder } from './log-decoder.js';
import type { ProjectFiles } from './project-files.js';
import { ALL_REVISIONS, ALL_SYMBOLS } from './questions.js';
import type { Source } from '../scope/source.js';
import { inSequence, SymbolCollector, TWIN_BRANCH } from './symbols.js';
import { directoriesOf } from '../../files/paths.js';

/** Whether the two copies that `cvs import` makes of a file count as one revision. Keywords can tell them apart. */
export type CopyTest = (root: Delta, imported: Delta) => boolean;

/** The revisions, oldest first, that are to count as a file's trunk. Undefined for a file that keeps its own. */
export type TrunkReplacement = (source: Source, archive: Archive) => Delta[] | undefined;

/** Builds a {@link Project} from one file at a time, and keeps only what planning will need. It rebuilds no text. */
export class ProjectReader {
  readonly project: Project;
  private readonly decoder: LogDecoder;
  private readonly symbols: SymbolCollector;

  constructor(
    private readonly files: ProjectFiles,
    filter: SymbolFilter = {},
    private readonly replacingTrunk?: TrunkReplacement,
  ) {
    this.decoder = new LogDecoder(files.context, files.options.encoding);
    this.symbols = new SymbolCollector(filter, files.sources.length);
    const { symbols } = this.symbols;
    this.project = {
      files: [],
      revisions: [],
      trunk: [],
      liveInAttic: [],
      copies: new Map(),
      symbols,
      storedHashes: this.decoder.hashes,
    };
  }

  /** Call this after the last file. */
  finish(): void {
    this.files.requireAny();
    const { files, revisions } = this.project;
    const paths = new Set(files.map(({ path }) => path));
    const doubles = new Set([...paths].flatMap(directoriesOf).filter((directory) => paths.has(directory)));
    for (const revision of doubles.size > 0 ? revisions.filter(({ isLive }) => !isLive) : []) {
      const { path } = files[revision.file]!;
      revision.freesName = [path, ...directoriesOf(path)].some((each) => doubles.has(each));
    }
    for (const glob of this.symbols.unmatchedGlobs) {
      this.files.context.warn(`no symbol matches ${glob}`, undefined, 'no-match', {
        topic: 'unused symbol pattern',
        subject: glob,
      });
    }
  }

  /** Returns the revisions that have become part of the project. */
  add(source: Source, archive: Archive, areCopiesAlike: CopyTest = () => true): Map<Delta, FileRevision> {
    const { project, decoder } = this;
    const { history, context } = archive;
    const { rcsFile } = archive.files;
    const revisions = new Map<Delta, FileRevision>();
    for (const question of [ALL_REVISIONS, ALL_SYMBOLS]) this.files.check.ask(source.pair, archive, question);
    if (!history.head) {
      this.files.omissions.add(rcsFile, 'it has no revisions');
      return revisions;
    }
    const times = this.timesOf(archive);
    const trunk = history.chain(history.head).reverse();
    const root = trunk[0]!;
    const imported = importedRevision(source, history, root);
    const file = project.files.push({ path: source.path, rcsFile }) - 1;

    let isCopyAlike: boolean | undefined;
    const revisionOf = (delta: Delta): FileRevision | undefined => {
      if (delta === root && imported && (isCopyAlike ??= areCopiesAlike(root, imported))) return revisionOf(imported);
      if (revisions.has(delta) || isPlaceholder(delta)) return revisions.get(delta);
      const revision: FileRevision = {
        id: project.revisions.length,
        file,
        number: delta.number,
        isLive: delta.state !== 'dead',
        isExecutable: isExecutable(archive, delta),
        time: times.get(delta)!,
        login: decoder.login(delta.author, rcsFile),
        log: decoder.log(delta.log.bytes, rcsFile),
        commitId: delta.commitId,
        previous: undefined,
        previousOnTrunk: undefined,
      };
      project.revisions.push(revision);
      revisions.set(delta, revision);
      return revision;
    };

    if (source.place === 'twin') {
      const message = `CVS uses the file of this name outside the Attic; this one is only on the branch ${TWIN_BRANCH}`;
      context.warn(message, rcsFile, 'ambiguous-name');
      this.symbols.addTwin({ archive, imported, revisionOf }, imported ? trunk.slice(1) : trunk);
      return revisions;
    }
    const replacement = this.replacingTrunk?.(source, archive);
    const sequence = inSequence(replacement ?? mainSequence(archive, trunk, imported), revisionOf, 'previousOnTrunk');
    const last = sequence.at(-1);
    project.trunk.push(sequence);
    if (source.place === 'attic' && last?.isLive && !replacement) {
      context.warn(LIVE_IN_ATTIC, rcsFile, 'attic');
      project.liveInAttic.push(last);
    }
    this.symbols.add({ archive, imported, revisionOf });
    for (const delta of archive.file.deltas) {
      const revision = delta.phrases && revisions.get(delta);
      const point = revision && mergePointOf(delta);
      if (!revision || point === undefined) continue;
      if (history.get(point)) revision.merged = revisions.get(history.get(point)!);
      else context.warn(`revision ${delta.number} was merged from ${point}, which does not exist`, rcsFile, 'doubtful');
    }
    const original = imported && revisions.get(imported);
    if (original) project.copies.set(revisions.get(root) ?? { ...original, number: root.number }, original);
    return revisions;
  }

  private timesOf({ history, file, files }: Archive): Map<Delta, number> {
    const { omissions, policy } = this.files;
    const [times, undated] = [new Map<Delta, number>(), [] as Delta[]];
    for (const delta of file.deltas) {
      const date = stampDate(meantStamp(delta));
      if (date) times.set(delta, date.getTime() / 1000);
      else undated.push(delta);
    }
    const parentOf = undated.length > 0 ? parents(history) : undefined;
    const problems: Problem[] = [];
    for (const delta of undated.reverse()) {
      const fault = `revision ${delta.number} has the invalid date ${delta.stamp}`;
      if (policy.salvageFor === undefined) throw history.damage(fault, delta.offset, 1);
      const time = times.get(parentOf!.get(delta)!) || 0;
      times.set(delta, time);
      const repair = time ? "gave it its parent's" : 'made it 1970';
      problems.push({
        kind: 'date',
        code: 'invalid-date',
        severity: 'error',
        message: fault,
        revision: delta.number,
        repair,
      });
    }
    for (const { message, problems: alike } of groupProblems(problems)) {
      omissions.addLoss(files.rcsFile, `${message} (for ${policy.salvageFor} only: ${alike[0].repair})`);
    }
    return times;
  }
}

export function readProject(
  files: ProjectFiles,
  {
    reader = new ProjectReader(files),
    onFile,
  }: { reader?: ProjectReader; onFile?(source: Source, archive: Archive): void } = {},
): Project {
  files.forEach((source, archive) => {
    reader.add(source, archive);
    onFile?.(source, archive);
  });
  reader.finish();
  return reader.project;
}
