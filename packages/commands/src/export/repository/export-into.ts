import { decodeText, encodeText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { confirmPrivate } from '../../archive/privacy.js';
import { requireType, STRING } from '../../base/option-types.js';
import { Git, makeDirectory } from '../../files/host.js';
import { directoryOf, prefixFor } from '../../files/paths.js';
import { readIfPresent } from '../../files/read-file.js';
import { isAsPrivateAs } from '../../files/readers.js';
import { Conversion } from '../conversion.js';
import type { ExportOptions, ExportSummary } from '../options.js';
import { writeRevisionMap } from '../write/revision-map.js';
import { importCommits } from './import.js';
import { Repository } from './open.js';
import { updateRepository } from './update-refs.js';
import { isAttributesFile, listIndex, NO_CONVERSIONS } from './queries.js';

/** Old commits never went through the conversions that a `.gitattributes` asks for, and would all look edited. */
function turnOffConversions(directory: string, context: Context): void {
  const file = `${prefixFor(directory)}.git/info/attributes`;
  const text = decodeText(readIfPresent(context.fs, file)?.bytes ?? new Uint8Array());
  if (text.includes(`${NO_CONVERSIONS}\n`)) return;
  makeDirectory(directoryOf(file));
  context.changes.publish(file, { bytes: encodeText(`${NO_CONVERSIONS}\n${text}`), isOpen: true }, () => true);
  const message =
    'its first line turns off the conversions that .gitattributes asks for; remove it after the last export';
  context.warn(message, file, 'changed-for-output');
}

/**
 * Makes a Git repository of the RCS and CVS files under some paths, verifies it against them, and checks the main branch
 * out. Run again, it updates that repository, also after an interruption. It needs `git`, and overwrites nothing that it
 * did not write.
 *
 * @throws {@link RcsError}
 */
export async function exportIntoRepository(
  directory: string,
  paths: string[],
  options: ExportOptions = {},
): Promise<ExportSummary> {
  requireType('the directory', directory, STRING);
  const conversion = new Conversion(paths, options);
  const { context } = conversion;
  const { resolver } = conversion.files.scope;
  const realPath = (path: string): string => resolver.realPath(path);
  const repository = new Repository(directory, context);
  try {
    const isPrivate = conversion.isPrivateFor(realPath(directory));
    if (isPrivate) repository.makePrivate();
    await repository.initialize();
    await importCommits(conversion, directory, async (ids) => {
      const { refs, files } = conversion.plan;
      const next = {
        sources: paths.map(realPath).sort(),
        refs: Object.fromEntries(refs.map(({ name, commit }) => [name, [ids[commit]!]])),
      };
      const git = new Git(directory);
      // Files that were checked out with conversions would all look edited without them.
      const isFirstWithAttributes =
        files.some(({ path }) => isAttributesFile(path)) && ![...(await listIndex(git)).keys()].some(isAttributesFile);
      // Earlier releases noted the paths with their links.
      const record = { ...repository.record, sources: repository.record.sources.map(realPath).sort() };
      await updateRepository(git, context, record, next, new Set(ids), {
        isSafePlace: (worktree) => isAsPrivateAs(context.fs, conversion.rcsFiles, worktree),
        beforeWriting() {
          if (isFirstWithAttributes) turnOffConversions(directory, context);
        },
      });
      if (conversion.options.revisionMap) writeRevisionMap(conversion.options.revisionMap, conversion, ids);
    });
    return conversion.summary(isPrivate && confirmPrivate(context, directory));
  } catch (error) {
    repository.abandon();
    throw error;
  }
}
