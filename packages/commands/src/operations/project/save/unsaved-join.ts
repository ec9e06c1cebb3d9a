// A save records a join or a revert whole, or not at all.
import { decodeText, encodeText } from '@commav/format-grammar';
import type { Context } from '../../../archive/context.js';
import { joinBytes } from '../../../base/bytes.js';
import { RcsError } from '../../../base/error.js';
import { someOf } from '../../../base/quoting.js';
import { tidyLog, toBytes, type Text } from '../../../base/user-text.js';
import type { FilePair } from '../../../files/pairing.js';
import { lacksAnyChange, tryMerge } from '../../../working-copy/merge-test.js';
import {
  describeUnsaved,
  findUnsavedChanges,
  requireFinished,
  type UnsavedChanges,
} from '../../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../../working-copy/working-copy.js';
import { WorkingFile } from '../../../working-copy/working-file.js';
import { type UnsavedChange, changeId } from '../../../working-copy/record/format.js';

/**
 * The unsaved changes that this save is to record, and those of their files that lie outside its paths. A plain save takes those along
 * from any directory. A save of other paths must have all of the files or none.
 */
export function joinToSave(copy: WorkingCopy, tracked: FilePair[]): [UnsavedChanges | undefined, outside: FilePair[]] {
  const { scope } = copy;
  const found = findUnsavedChanges(
    copy,
    tracked.map(({ working }) => working),
  );
  if (found.length === 0) return [undefined, []];

  const inScope = new Set(tracked.map(({ working }) => scope.keyOf(working)));
  const isPlain = scope.paths.join() === '.' && scope.exclude.length === 0;
  const isInside = ({ working }: FilePair): boolean => inScope.has(scope.keyOf(working));
  const [unsaved, other] = found.filter(({ files }) => isPlain || files.some(isInside));
  if (!unsaved) return [undefined, []];

  const refusal = (reason: string): RcsError => new RcsError('unfinished', `${reason}; nothing was saved`);
  if (other) throw refusal(`${unsaved.top} and ${other.top} each hold a join or a revert, so save them one at a time`);
  if (scope.context.options.branchPath) {
    throw refusal(`${describeUnsaved(unsaved.changes)} belongs on the current branch, which the search path overrides`);
  }
  requireFinished(copy, unsaved);
  const outside = unsaved.files.filter((pair) => !isInside(pair));
  if (outside.length === 0 || isPlain) return [unsaved, outside];
  const names = someOf(outside.map(({ working }) => working));
  throw refusal(
    `${describeUnsaved(unsaved.changes)} is saved whole, and these paths leave out ${names}; run "rcs save" without paths`,
  );
}

/** The user may have taken the change out on purpose. But `co -l` replaces the file too, and does not write the record. */
function hasLostJoinedChange({ entry, content, archive }: WorkingFile): boolean {
  if (!entry?.brought || !content) return false;
  const [from, to] = entry.brought.map((number) => archive.history.get(number));
  if (!to) return true;
  // A check-out of a file that its branch has never had is empty.
  if (!from) return content.bytes.length === 0 && tryMerge(archive, content.bytes, from, to) !== 'has';
  return lacksAnyChange(archive, content.bytes, from, to);
}

/** Collects what the trial learns of the files of a join. */
export class JoinToSave {
  /**
   * The working files whose histories do not yet show the join. Each gets a revision even if its text stays as it is, since a
   * join counts only for the files that have one. A file that a killed save has stored already is not among them.
   */
  readonly unrecorded = new Set<string>();
  /** The lines for the log. A pick or a revert has none. */
  private readonly notes: string[];

  constructor(readonly unsaved: UnsavedChanges) {
    this.notes = unsaved.changes.flatMap(({ note }) => note ?? []);
  }

  note({ latest, name }: WorkingFile): void {
    const stored = latest ? decodeText(latest.log.bytes).split('\n') : [];
    if (this.notes.some((note) => !stored.includes(note))) this.unrecorded.add(name);
  }

  /** For a file of the join that nothing stops from being saved. */
  warnOf(file: WorkingFile, isChanged: boolean, context: Context): void {
    const { name, latest } = file;
    if (hasLostJoinedChange(file)) {
      const message =
        'lacks changes that the join or the revert had put there, as after "co"; saving it as it is drops them';
      context.alert(message, name, 'working-file');
    }
    if (isChanged && this.notes.length > 0 && !this.unrecorded.has(name) && latest !== file.recordedBase) {
      const message = `${latest!.author} has saved this join already, as revision ${latest!.number}; this save replaces that result with yours`;
      context.alert(message, name, 'working-file', { topic: 'join saved already' });
    }
  }

  /** The commands of the changes that the save records. Nothing is left of a pick or a revert whose files have all been restored. */
  commands({ records }: WorkingCopy): string[] {
    const { changes, files } = this.unsaved;
    const isLeft = (change: UnsavedChange): boolean =>
      files.some(({ working }) => !records.entryOf(working)!.undone?.includes(changeId(change)));
    return [...new Set(changes.filter((change) => change.note ?? isLeft(change)).map(({ command }) => command))];
  }

  addNotesTo(message: Text): Text {
    if (this.unrecorded.size === 0) return message;
    return joinBytes([tidyLog(toBytes(message)), encodeText(`\n${this.notes.join('\n')}\n`)]);
  }
}
