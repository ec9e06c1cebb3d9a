import { keywordModeOf, meantStamp, permissionsOf, type Delta } from '@commav/format-grammar';
import { Archive } from '../archive/archive.js';
import { Context, type CommonOptions } from '../archive/context.js';
import { RcsError, toRcsError } from '../base/error.js';
import { expand, type KeywordOptions } from '../archive/expansion.js';
import { readFile } from '../files/read-file.js';
import { everyText } from '../history/rebuild.js';
import { stampDate } from '../base/stamps.js';
import { CommitWriter } from './commits.js';
import { LogDecoder } from './log-decoder.js';
import type { FileRevision, Line } from './model.js';
import { allowedRefName, NameSpace } from './names.js';
import { findSources, type Source } from './paths.js';
import { Stream, type GitAuthor } from './stream.js';
import { fileTracks } from './tracks.js';

/** The options of {@link exportToGit}. A file marked binary is never expanded, whatever `keywordMode` says. */
export interface ExportOptions extends CommonOptions, KeywordOptions {
  /** Who each login is; see {@link parseAuthors}. */
  authors?: ReadonlyMap<string, GitAuthor> | undefined;
  /** The encoding of logs and logins, by a name that `TextDecoder` knows. Default: UTF-8. */
  encoding?: string | undefined;
  /** The most seconds between check-ins that one commit can span. Default: 300. */
  window?: number | undefined;
  /** The name of the main branch. Default: `master`. */
  mainBranch?: string | undefined;
}

/** Writes each file's texts as it reads them, and keeps only what the commits will need. */
class Collector {
  readonly lines = new Map<string, Line>();
  private readonly decoder: LogDecoder;

  constructor(
    private readonly context: Context,
    private readonly stream: Stream,
    private readonly options: ExportOptions,
  ) {
    this.decoder = new LogDecoder(context, options.encoding);
  }

  *add({ pair, path }: Source, onRevision: () => void): Generator<Uint8Array> {
    const { context, stream, decoder } = this;
    const archive = new Archive(
      context,
      { rcsFile: pair.rcs, workingFile: pair.working },
      readFile(context.fs, pair.rcs),
      { invalidMode: this.options.keywordMode !== undefined },
    );
    const { history } = archive;
    history.requireSound();
    if (!history.head) return;
    const file = { path };
    const revisions = new Map<Delta, FileRevision>();
    for (const [delta, text] of everyText(history)) {
      const date = stampDate(meantStamp(delta));
      if (!date) throw history.damage(`revision ${delta.number} has the invalid date ${delta.stamp}`, delta.offset, 1);
      const blob = delta.state === 'dead' ? undefined : stream.nextMark();
      if (blob !== undefined) {
        const keywordMode = keywordModeOf(archive.file, delta) === 'b' ? 'b' : this.options.keywordMode;
        const bytes = expand(archive, delta, text.toBytes(), { keywordMode });
        yield stream.blobHeader(blob, bytes.length);
        yield bytes;
      }
      const [login, log] = [decoder.login(delta.author, pair.rcs), decoder.decode(delta.log.bytes, pair.rcs)];
      const isExecutable = ((permissionsOf(delta) ?? archive.status!.mode) & 0o100) !== 0;
      revisions.set(delta, {
        file,
        blob,
        isExecutable,
        time: date.getTime() / 1000,
        login,
        log,
        commitId: delta.commitId,
      });
      onRevision();
    }

    for (const { name, kind, depth, start, deltas } of fileTracks(archive)) {
      const key = kind === 'tag' || kind === 'branch' ? `symbol ${name}` : `${kind} ${name}`;
      const line = this.lines.get(key) ?? { name, kind, depth, tracks: [] };
      this.lines.set(key, line);
      // A name that is a branch in any file is a branch.
      if (kind === 'branch') line.kind = kind;
      line.depth = Math.min(line.depth, depth);
      line.tracks.push({
        file,
        start: start && revisions.get(start),
        revisions: deltas.map((delta) => revisions.get(delta)!),
      });
    }
  }
}

function refsFor(lines: Line[], mainBranch: string, context: Context): string[] {
  const natural = lines.map((line) => (line.kind === 'trunk' ? mainBranch : line.name));
  const main = allowedRefName(mainBranch);
  // Nothing may push the main branch aside by using its name as a folder.
  const allowed = natural
    .map(allowedRefName)
    .map((name) => (name.startsWith(`${main}/`) ? name.replaceAll('/', '_') : name));
  // Tags and branches share one space, so that `git checkout NAME` is never ambiguous.
  const names = new NameSpace(new Set(allowed));
  return lines.map(({ kind }, index) => {
    const name = names.claim(allowed[index]!);
    if (name !== natural[index]) {
      context.warn(`${natural[index]} is exported as ${name}, since its name is taken or forbidden in Git`);
    }
    return `refs/${kind === 'tag' ? 'tags' : 'heads'}/${name}`;
  });
}

/**
 * Turns the RCS and CVS files under some paths into a stream for `git fast-import`. It holds one file at a time.
 * If it throws, the stream so far lacks its closing command, and Git imports nothing.
 *
 * @example
 * ```ts
 * await pipeline(exportToGit(['project']), process.stdout);
 * ```
 * @throws {@link RcsError}
 */
export function* exportToGit(paths: string[], options: ExportOptions = {}): Generator<Uint8Array> {
  const stream = new Stream(options.authors);
  yield stream.start();
  const context = new Context(options);
  const collector = new Collector(context, stream, options);
  const sources = findSources(paths, context);
  if (sources.length === 0) throw new RcsError('not-found', 'no RCS files found', { file: paths.join(', ') });
  for (const [done, source] of sources.entries()) {
    const file = source.pair.rcs;
    try {
      yield* collector.add(source, () => context.emit({ type: 'progress', done, total: sources.length, file }));
    } catch (error) {
      throw toRcsError(error, file);
    }
  }

  const lines = [...collector.lines.values()].sort((a, b) => (a.depth === b.depth ? 0 : a.depth - b.depth));
  const refs = refsFor(lines, options.mainBranch ?? 'master', context);
  const writer = new CommitWriter(stream, options.window ?? 300);
  for (const [index, line] of lines.entries()) yield* writer.write(line, refs[index]!);
  yield stream.end();
}
