import { readArchive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { WriteCheck } from '../../archive/write-check.js';
import { BOOLEAN, checked, requireType, STRING, type Shape } from '../../base/option-types.js';
import type { FileName } from '../../files/pairing.js';
import { requireBindable } from '../../history/symbols.js';
import { checkedSymbol } from '../../base/user-text.js';
import { revisionsNamed } from '../../project/point/revision-at.js';
import { administer, requireRightToAdminister } from '../administer/administer.js';
import type { ResolveResult } from '../file/resolve.js';

/** The options of {@link freeze}. */
export interface FreezeOptions extends CommonOptions {
  /** The branch whose tips to name. Files that lack this symbol are left out. Default: each file's default branch. */
  branch?: string | undefined;
  /** Move the name where it is bound already. */
  force?: boolean | undefined;
}

const SHAPE: Shape<FreezeOptions, CommonOptions> = { branch: STRING, force: BOOLEAN };

/**
 * Gives one name to the tip of a branch in many files. All are checked before any is changed.
 * Files without revisions are left out with a warning. If it is cut short, the error or a warning says how far it came.
 *
 * @throws {@link RcsError}
 */
export async function freeze(files: FileName[], name: string, options: FreezeOptions = {}): Promise<ResolveResult[]> {
  options = checked(options, SHAPE);
  requireType('the files', files, { expected: 'a list', accepts: Array.isArray });
  requireType('the name', name, STRING);
  const { branch, force } = options;
  checkedSymbol(name);
  const context = new Context(options);
  const writeCheck = new WriteCheck(context);
  const tips: [FileName, ResolveResult][] = [];
  for (const file of files) {
    await readArchive(file, options, async (archive) => {
      const { history, files: used } = archive;
      const lacksSymbol = branch && /^[^.]*[^\d.][^.]*$/.test(branch) && history.symbol(branch) === undefined;
      if (!history.head || lacksSymbol) {
        return context.alert(`left out: no ${history.head ? `branch ${branch}` : 'revisions'}`, used.rcsFile);
      }
      // A branch without revisions of its own holds the one that it starts at.
      const tip = revisionsNamed(history, (branch && history.symbol(branch)) ?? '').at(-1);
      const revision = (tip ?? archive.select(branch)).number;
      requireBindable(history, name, revision, force);
      history.requireSound();
      requireRightToAdminister(archive);
      await writeCheck.requireWritable(used.rcsFile);
      tips.push([file, { ...used, revision }]);
    });
  }
  for (const [done, [file, { revision }]] of tips.entries()) {
    try {
      await administer(file, [{ type: 'name', name, revision, force }], options);
    } catch (error) {
      const progress = `${done} of ${tips.length} files got the name ${name}, and running it again names the rest`;
      throw done === 0 ? error : context.withAccount(error, `the freeze was cut short; ${progress}`);
    }
  }
  return tips.map(([, result]) => result);
}
