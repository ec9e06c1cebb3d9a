// Brings a conversion's commits into a repository, and verifies them. It sets no ref that lasts.
import { encodeText } from '@commav/format-grammar';
import { joinBytes } from '../../base/bytes.js';
import { Git } from '../../files/host.js';
import type { Conversion } from '../conversion.js';
import { commitMark, STREAM_END, STREAM_START } from '../write/stream.js';
import { verifyCommits } from './verify.js';

/** The commits arrive here, so that no real ref moves before it is verified. */
export const STAGING_REF = 'refs/commav/importing';
const BATCH_SIZE = 1 << 20;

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

/** Passes the id of each commit on to `setRefs`. */
export async function importCommits<T>(
  conversion: Conversion,
  directory: string,
  setRefs: (ids: string[]) => Promise<T>,
): Promise<T> {
  const git = new Git(directory, conversion.options.signal);
  const dropStaging = ['update-ref', '-d', STAGING_REF];
  let result: T;
  try {
    const ids = await git.list(
      ['-c', 'core.ignorecase=false', 'fast-import', '--quiet', '--force'],
      stream(conversion),
    );
    await verifyCommits(conversion, git, ids);
    await conversion.context.checkpoint();
    result = await setRefs(ids);
  } catch (error) {
    await new Git(directory).attempt(dropStaging);
    throw error;
  }
  await new Git(directory).run(dropStaging);
  return result;
}
