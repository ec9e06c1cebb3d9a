import { revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { KEYWORD_SHAPE, type Expansion, type KeywordOptions } from '../../archive/expansion.js';
import { confirmPrivate } from '../../archive/privacy.js';
import { RcsError } from '../../base/error.js';
import { checked, requireType, STRING, type Shape } from '../../base/option-types.js';
import { archiveWriter } from '../../files/output/archive-writer.js';
import { DirectoryWriter } from '../../files/output/directory-writer.js';
import { packTar } from '../../files/output/tar.js';
import type { OutputFile, TreeWriter } from '../../files/output/tree-writer.js';
import { packZip } from '../../files/output/zip.js';
import { prefixFor, withoutTrailingSeparators } from '../../files/paths.js';
import { Readers } from '../../files/readers.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { isExecutable } from '../../archive/permissions.js';
import { contentOf, type Version } from '../../project/content/contents.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { readConsistently, type Confirm } from '../../project/read/read-consistently.js';
import { GitFiles } from '../../project/scope/git-files.js';
import type { Source } from '../../project/scope/source.js';
import { timeOf } from '../../project/point/revision-at.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { SnapshotNames } from './snapshot-names.js';

/** The options of {@link snapshot}. A binary text, and one whose history expands nothing, is the same in mode `k` as in none. */
export interface SnapshotOptions extends ProjectOptions, KeywordOptions {
  /** A point: a tag, a branch, a date, `BRANCH@DATE` or a commit's id, and any of these with `~N`. Default: `HEAD`. */
  at?: string | undefined;
}

const SHAPE: Shape<SnapshotOptions, ProjectOptions & KeywordOptions> = { at: STRING };

/** What {@link snapshot} wrote. */
export interface SnapshotResult {
  /** How many files. */
  files: number;
  /** Some or all of it is readable only by the user, since not everyone may read its RCS files. It is false on Windows. */
  isPrivate: boolean;
}

const isZip = (output: string): boolean => /\.zip$/i.test(output);

export function snapshotFile(version: Version, expansion: Expansion): Omit<OutputFile, 'isPrivate'> {
  const { source, archive, delta } = version;
  return {
    path: source.path,
    bytes: contentOf(version, revisionText(archive.history, delta), expansion),
    time: timeOf(archive.history, delta),
    isExecutable: isExecutable(archive, delta),
  };
}

function openWriter(
  output: string,
  sources: Source[],
  readers: Readers,
  { fs }: Context,
): [TreeWriter, isPrivate: boolean] {
  const pack = isZip(output) ? packZip : /\.(?:tar\.gz|tgz)$/i.test(output) ? packTar : undefined;
  if (pack) {
    const isPrivate = !sources.every(({ pair }) => readers.canAllRead(pair.rcs));
    return [archiveWriter(fs, output, isPrivate, pack), isPrivate];
  }
  if (/\.(?:tar(?:\.\w+)?|7z|txz|tbz2?)$/i.test(output)) {
    throw new RcsError('bad-request', 'the kinds of archive are .tar.gz and .zip; for a directory, end the name in /', {
      file: output,
    });
  }
  // In a closed directory even the names are private.
  const isPrivate = !sources.every(({ pair }) => readers.canAllReach(pair.rcs));
  return [new DirectoryWriter(fs, output, isPrivate), isPrivate];
}

/**
 * Writes a project as it was at some point, as `rcs snapshot` does. `output` is a new or empty directory, or a new
 * `.tar.gz` or `.zip`. A damaged file is left out with an `error` event, or throws if there is no `onEvent`.
 * It holds all of a save or none of it, or else throws with the code `concurrent-change`. If the call throws, it has left
 * nothing behind.
 *
 * @example
 * ```ts
 * await snapshot(['project'], 'release-2.0.tar.gz', { at: 'V2_0' });
 * ```
 * @throws {@link RcsError}
 */
export async function snapshot(
  paths: string[],
  output: string,
  options: SnapshotOptions = {},
): Promise<SnapshotResult> {
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, KEYWORD_SHAPE, SHAPE), { warns: true });
  requireType('the output', output, STRING);
  return readConsistently(options, { refuses: 'nothing was written' }, (attempt, confirm) => {
    const context = new Context(attempt);
    return context.withDirectoriesFor(output, () => writeSnapshot(paths, output, attempt, context, confirm));
  });
}

async function writeSnapshot(
  paths: string[],
  output: string,
  options: SnapshotOptions,
  context: Context,
  confirm: Confirm,
): Promise<SnapshotResult> {
  const { keywordMode } = options;
  const files = new ProjectFiles(paths, context, options, { hasKeywordMode: keywordMode !== undefined });
  const state = new Points(files).stateAt(options.at);
  const sources = files.visibleSources();
  const withTwins = sources.flatMap((source) => [source, source.twin ?? []].flat());
  const readers = new Readers(context.fs, withoutTrailingSeparators(output));
  const zipPaths = isZip(output) ? sources.map(({ path }) => path) : undefined;
  const names = new SnapshotNames(context, zipPaths, GitFiles.of(files.scope, withTwins));

  function outputOf(given: Source, opened: Archive): OutputFile[] {
    const version = state.versionOf(given, opened);
    if (!version) return [];
    const { source, archive } = version;
    const isPrivate = !readers.canAllRead(source.pair.rcs, archive.status);
    const file = { ...snapshotFile(version, { keywordMode, selector: state.symbol }), isPrivate };
    return [names.admit(file, source.pair.rcs) ?? []].flat();
  }

  const [writer, isPrivate] = openWriter(output, withTwins, readers, context);
  const result = { files: 0, isPrivate };
  let privateMember: string | undefined;
  try {
    for (const file of files.each(outputOf, sources)) {
      writer.add(file);
      if (file.isPrivate) privateMember ??= prefixFor(output) + file.path;
      if (++result.files % 64 === 0) await context.checkpoint();
    }
    confirm(files.check);
    await context.checkpoint();
    writer.finish();
  } catch (error) {
    writer.abandon();
    throw error;
  }
  if (privateMember !== undefined) {
    result.isPrivate = confirmPrivate(context, writer instanceof DirectoryWriter ? privateMember : output);
  }
  if (result.files === 0) context.warn(`the project has no files at ${options.at ?? 'its tip'}`, undefined, 'no-match');
  return result;
}
