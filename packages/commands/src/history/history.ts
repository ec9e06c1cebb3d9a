import type { RcsFile } from '@commav/format-grammar';
import { RevisionTree, type HistorySource } from '@commav/format-grammar/revisions/internal';
import { RcsError, type RcsErrorCode } from '../base/error.js';

/** The tree of revisions of one RCS file. Its errors are {@link RcsError}s that name the file. */
export class History extends RevisionTree<RcsError> {
  /** Branches that nothing may be added to. */
  readOnlyBranches: string[] = [];

  constructor(
    file: RcsFile,
    /** The file's name, for errors. */
    readonly name?: string,
    source?: HistorySource,
  ) {
    super(file, (code, reason, line) => new RcsError(code, reason, { file: name, line }), source);
  }

  override error(code: RcsErrorCode, reason: string): RcsError {
    return new RcsError(code, reason, { file: this.name });
  }
}
