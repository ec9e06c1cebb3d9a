import { meantStamp, type Delta } from '@commav/format-grammar';
import { readArchive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { expand, KEYWORD_SHAPE, type KeywordOptions } from '../../archive/expansion.js';
import { checked } from '../../base/option-types.js';
import { showStamp, stampDate } from '../../base/stamps.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { annotate } from '../../history/annotate.js';
import { CHOICE_SHAPE, chooseRevision, type RevisionChoice } from '../file/check-out.js';
import type { RevisionInfo } from '../file/log.js';

/** The options of {@link blame}. */
export interface BlameOptions extends CommonOptions, RevisionChoice, KeywordOptions {}

/** A revision's text, and where each of its lines came from. */
export interface BlameResult extends FilesUsed {
  /** The revision that was annotated. */
  revision: string;
  /** Its text. Keywords are expanded, but `$Log$` inserts no lines. */
  text: Uint8Array;
  /** For each line of the text, the revision that brought it in. */
  origins: RevisionInfo[];
}

/**
 * Finds the revision that brought in each line of a revision.
 *
 * @throws {@link RcsError}
 */
export async function blame(file: FileName, options: BlameOptions = {}): Promise<BlameResult> {
  options = checked(options, CHOICE_SHAPE, KEYWORD_SHAPE);
  return readArchive(file, options, (archive) => {
    const delta = chooseRevision(archive, options);
    const { text, origins } = annotate(archive.history, delta);
    const infos = new Map<Delta, RevisionInfo>();
    function infoOf(origin: Delta): RevisionInfo {
      let info = infos.get(origin);
      if (!info) {
        const stamp = meantStamp(origin);
        info = {
          revision: origin.number,
          author: origin.author,
          date: stampDate(stamp),
          shownDate: showStamp(stamp, archive.context),
        };
        infos.set(origin, info);
      }
      return info;
    }
    return {
      ...archive.files,
      revision: delta.number,
      text: expand(archive, delta, text, {
        keywordMode: options.keywordMode,
        selector: options.revision,
        omitsLog: true,
      }),
      origins: origins.map(infoOf),
    };
  });
}
