import { meantStamp, type Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { modeOf } from '../../archive/expansion.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError, toRcsError } from '../../base/error.js';
import { stampDate } from '../../base/stamps.js';
import { parents } from '../../history/order.js';
import { everyText, revisionText } from '../../history/rebuild.js';
import type { FileRevision, Project } from '../model.js';
import type { ExportOptions } from '../options.js';
import { contentOf, isExecutable } from './contents.js';
import { importedRevision, isPlaceholder, mainSequence } from './cvs-habits.js';
import { LogDecoder } from './log-decoder.js';
import { Omissions } from './omissions.js';
import { openSource } from './open-source.js';
import { findSources, type Source } from './sources.js';
import { SymbolCollector, TWIN_BRANCH } from './symbols.js';

/** Reads the files one at a time, and keeps only what planning will need. */
export class ProjectReader {
  readonly project: Project;
  readonly omissions: Omissions;
  readonly sources: Source[];
  private readonly decoder: LogDecoder;
  private readonly symbols: SymbolCollector;

  constructor(
    private readonly paths: string[],
    private readonly context: Context,
    private readonly options: ExportOptions,
  ) {
    this.decoder = new LogDecoder(context, options.encoding);
    this.omissions = new Omissions(context, options.skipDamaged);
    this.sources = findSources(paths, context, options, this.omissions);
    this.symbols = new SymbolCollector(options, this.sources.length);
    this.project = {
      files: [],
      revisions: [],
      trunk: [],
      atticked: [],
      copies: new Map(),
      symbols: this.symbols.symbols,
    };
  }

  /** Returns each live revision with its content, which is rebuilt only if `wantsContents`. Then the project is whole. */
  *read(wantsContents: boolean): Generator<[FileRevision, Uint8Array]> {
    const { context, omissions, sources } = this;
    for (const [done, source] of sources.entries()) {
      const file = source.pair.rcs;
      context.options.signal?.throwIfAborted();
      context.emit({ type: 'progress', done, total: sources.length, file });
      try {
        const archive = openSource(source, context, this.options, (reason) => omissions.addLoss(file, reason));
        const revisions = this.addFile(source, archive);
        for (const [delta, text] of wantsContents ? everyText(archive.history) : []) {
          const revision = revisions.get(delta);
          if (!revision?.isLive || omissions.hasFatalDamage) continue;
          yield [revision, contentOf(source, archive, delta, text.toBytes(), this.options)];
        }
      } catch (cause) {
        const error = toRcsError(cause, file);
        if (!(error instanceof RcsError)) throw error;
        omissions.addDamage(error);
      }
    }
    omissions.requireNoDamage();
    if (sources.length === 0) throw new RcsError('not-found', 'no RCS files found', { file: this.paths.join(', ') });
    for (const glob of this.symbols.unmatchedGlobs) context.warn(`no symbol matches ${glob}`);
  }

  /** Returns the revisions that are exported. */
  private addFile(source: Source, archive: Archive): Map<Delta, FileRevision> {
    const { project, context, decoder } = this;
    const { history, files } = archive;
    const revisions = new Map<Delta, FileRevision>();
    if (!history.head) {
      this.omissions.add(files.rcsFile, 'it has no revisions');
      return revisions;
    }
    // An invalid mode must fail before the file has become part of the project.
    modeOf(archive, undefined, this.options);
    const times = this.timesOf(archive);
    const trunk = history.chain(history.head).reverse();
    const root = trunk[0]!;
    const imported = importedRevision(history, root);
    const file = project.files.push({ path: source.path, rcsFile: files.rcsFile }) - 1;

    let isCopyAlike: boolean | undefined;
    const revisionOf = (delta: Delta): FileRevision | undefined => {
      // The two copies of an import are one revision, unless keywords tell them apart.
      if (delta === root && imported && (isCopyAlike ??= this.areAlike(source, archive, root, imported))) {
        return revisionOf(imported);
      }
      if (revisions.has(delta) || isPlaceholder(delta)) return revisions.get(delta);
      const revision: FileRevision = {
        id: project.revisions.length,
        file,
        number: delta.number,
        isLive: delta.state !== 'dead',
        isExecutable: isExecutable(archive, delta),
        time: times.get(delta)!,
        login: decoder.login(delta.author, files.rcsFile),
        log: decoder.log(delta.log.bytes, files.rcsFile),
        commitId: delta.commitId,
      };
      project.revisions.push(revision);
      revisions.set(delta, revision);
      return revision;
    };

    if (source.place === 'twin') {
      context.warn(
        `CVS uses the file of this name outside the Attic; this one is only on the branch ${TWIN_BRANCH}`,
        files.rcsFile,
      );
      this.symbols.addTwin({ archive, imported, revisionOf }, imported ? trunk.slice(1) : trunk);
      return revisions;
    }
    const sequence = mainSequence(archive, trunk, imported).flatMap((delta) => revisionOf(delta) ?? []);
    const last = sequence.at(-1);
    project.trunk.push(sequence);
    if (source.place === 'attic' && last?.isLive) {
      context.warn(
        `in the Attic without having been removed; as in CVS, it is not on the main branch's tip`,
        files.rcsFile,
      );
      project.atticked.push(last);
    }
    this.symbols.add({ archive, imported, revisionOf });
    const original = imported && revisions.get(imported);
    if (original) project.copies.set(revisions.get(root) ?? { ...original, number: root.number }, original);
    return revisions;
  }

  private areAlike(source: Source, archive: Archive, root: Delta, imported: Delta): boolean {
    const stored = revisionText(archive.history, root);
    const [left, right] = [root, imported].map((delta) => contentOf(source, archive, delta, stored, this.options));
    return sameBytes(left!, right!);
  }

  private timesOf({ history, file, files }: Archive): Map<Delta, number> {
    const times = new Map(file.deltas.map((delta) => [delta, (stampDate(meantStamp(delta))?.getTime() ?? NaN) / 1000]));
    const undated = file.deltas.filter((delta) => isNaN(times.get(delta)!));
    const parentOf = undated.length > 0 ? parents(history) : undefined;
    for (const delta of undated.reverse()) {
      const fault = `revision ${delta.number} has the invalid date ${delta.stamp}`;
      if (!this.options.skipDamaged) throw history.damage(fault, delta.offset, 1);
      const time = times.get(parentOf!.get(delta)!) || 0;
      times.set(delta, time);
      this.omissions.addLoss(
        files.rcsFile,
        `${fault} (for the export only: ${time ? "gave it its parent's" : 'made it 1970'})`,
      );
    }
    const early = file.deltas.filter((delta) => times.get(delta)! < 0).map(({ number }) => number);
    if (early.length > 0) {
      this.context.warn(
        `Git has no dates before 1970, so that of ${early.join(' ')} becomes 1970-01-01`,
        files.rcsFile,
      );
    }
    return times;
  }
}
