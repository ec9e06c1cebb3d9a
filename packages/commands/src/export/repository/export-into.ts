import { encodeText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { joinBytes } from '../../base/bytes.js';
import { RcsError } from '../../base/error.js';
import { requireType, STRING } from '../../base/option-types.js';
import { Git, makeDirectory } from '../../files/host.js';
import { joinParts, resolvedParts } from '../../files/paths.js';
import { currentDirectory, namesIn, statusOf } from '../../files/read-file.js';
import { Conversion } from '../conversion.js';
import { allowedRefName } from '../names.js';
import type { ExportOptions, ExportSummary } from '../options.js';
import { writeRevisionMap } from '../write/revision-map.js';
import { commitMark, STREAM_END, STREAM_START } from '../write/stream.js';
import { readRecord, writeRecord, type ExportRecord } from './record.js';
import { updateRefs } from './update-refs.js';
import { verifyRefs } from './verify.js';

/** The commits arrive here, so that no real ref moves before it is verified. */
const STAGING_REF = 'refs/commav/importing';
const BATCH_SIZE = 1 << 20;

async function openRepository(git: Git, context: Context, mainBranch: string): Promise<ExportRecord> {
  const { directory } = git;
  const status = statusOf(context.fs, directory);
  if (status && (status.kind !== 'folder' || namesIn(context.fs, directory).length > 0)) {
    const record = status.kind === 'folder' ? readRecord(directory, context) : undefined;
    if (record) return record;
    throw new RcsError(
      'already-exists',
      'is neither empty nor a repository that an export has made; it is left as it is',
      { file: directory },
    );
  }
  makeDirectory(directory);
  await git.run(['init', '-q', '.']);
  const record = { sources: [], refs: {} };
  writeRecord(directory, context, record);
  await git.run(['symbolic-ref', 'HEAD', `refs/heads/${allowedRefName(mainBranch)}`]);
  return record;
}

/** In pieces large enough for a pipe. At its end the stream asks Git for the id of each commit. */
function* stream(conversion: Conversion): Generator<Uint8Array> {
  let pending = [encodeText(STREAM_START)];
  let size = 0;
  for (const chunk of conversion.body(undefined, STAGING_REF)) {
    pending.push(chunk);
    if ((size += chunk.length) < BATCH_SIZE) continue;
    yield joinBytes(pending);
    [pending, size] = [[], 0];
  }
  const { plan } = conversion;
  const questions = plan.commits.map((_, id) => `get-mark ${commitMark(plan, id)}\n`).join('');
  yield joinBytes([...pending, encodeText(questions + STREAM_END)]);
}

/**
 * Makes a Git repository of the RCS and CVS files under some paths, verifies every ref's tree against them, and checks the
 * main branch out. Run again, it updates that repository. It needs `git`, and overwrites nothing that it did not write.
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
  const { context, project } = conversion;
  const { signal, mainBranch = 'master', revisionMap } = conversion.options;
  const git = new Git(directory, signal);
  const record = await openRepository(git, context, mainBranch);
  try {
    const ids = (
      await git.run(['-c', 'core.ignorecase=false', 'fast-import', '--quiet', '--force'], stream(conversion))
    ).split('\n');
    const { plan } = conversion;
    await verifyRefs(conversion, git, ids);
    await context.checkpoint();
    const sources = paths.map((path) => joinParts(resolvedParts(currentDirectory(context.fs), path))).sort();
    const refs = Object.fromEntries(plan.refs.map(({ name, commit }) => [name, [ids[commit]!]]));
    await updateRefs(new Git(directory, undefined), context, record, { sources, refs }, new Set(ids));
    if (revisionMap) writeRevisionMap(revisionMap, context, project, plan, ids);
    return conversion.summary;
  } finally {
    await new Git(directory, undefined).attempt(['update-ref', '-d', STAGING_REF]);
  }
}
