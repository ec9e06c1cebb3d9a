import { Context, type CommonOptions } from '../../archive/context.js';
import { joinBytes } from '../../base/bytes.js';
import { BOOLEAN, BYTES, DATE, listOf, objectWith, requireType, STRING } from '../../base/option-types.js';
import { packZip } from '../../files/output/zip.js';
import { SnapshotNames } from './snapshot-names.js';

/** A file for {@link zipFiles}. */
export interface ZipFile {
  /** Relative, with slashes. */
  path: string;
  /** Its content. */
  bytes: Uint8Array;
  /** When it was modified. */
  date: Date;
  /** Whether it can be run. */
  isExecutable?: boolean | undefined;
}

const FILE = objectWith('{ path, bytes, date }', { path: STRING, bytes: BYTES, date: DATE }, { isExecutable: BOOLEAN });

/**
 * Packs files that are in memory into a zip, by the rules of {@link snapshot}. A file that is renamed gets a
 * warning, and so does a `.git`, which is always left out. A path that no tree can hold is an `error` event, or throws without `onEvent`.
 *
 * @throws {@link RcsError} if they are too many or too large for a zip
 */
export function zipFiles(files: ZipFile[], options: CommonOptions = {}): Uint8Array {
  requireType('the files', files, listOf(FILE));
  const context = new Context(options);
  const names = new SnapshotNames(
    context,
    files.map(({ path }) => path),
  );
  const chunks: Uint8Array[] = [];
  const zip = packZip((bytes) => chunks.push(bytes));
  for (const { path, bytes, date, isExecutable = false } of files) {
    let admitted;
    try {
      admitted = names.admit({ path, bytes, time: date.getTime() / 1000, isExecutable, isPrivate: false }, path);
    } catch (error) {
      context.reportFailure(error);
    }
    if (admitted) zip.add(admitted);
  }
  zip.finish();
  return joinBytes(chunks);
}
