import { Archive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { readHistory } from '../../archive/reading.js';
import { RcsError } from '../../base/error.js';
import { readFile } from '../../files/read-file.js';
import { History } from '../../history/history.js';
import { salvage } from '../../history/salvage.js';
import type { ExportOptions } from '../options.js';
import type { Source } from './sources.js';

/** Reads an RCS file or, with `skipDamaged`, what can be rebuilt of it. The file itself is left alone. */
export function openSource(
  { pair }: Source,
  context: Context,
  options: ExportOptions,
  onLoss: (reason: string) => void,
): Archive {
  const { bytes, status } = readFile(context.fs, pair.rcs);
  const files = { rcsFile: pair.rcs, workingFile: pair.working };
  const found = options.skipDamaged ? salvage(bytes, pair.rcs) : undefined;
  const [problem] = found?.problems ?? [];
  if (!found || !problem) {
    const reading = readHistory(bytes, pair.rcs, context, { invalidMode: options.keywordMode !== undefined });
    reading.history.requireSound();
    return new Archive(context, files, status, reading);
  }
  if (!found.isRepairable) throw new RcsError('damaged', problem.message, { file: pair.rcs, line: problem.line });
  for (const { message, repair } of found.problems.filter(({ kind }) => kind !== 'text')) {
    onLoss(`${message} (for the export only: ${repair})`);
  }
  if (found.lost.length > 0) onLoss(`left out, since they cannot be rebuilt: revisions ${found.lost.join(' ')}`);
  return new Archive(context, files, status, {
    history: new History(found.file, pair.rcs, bytes),
    doubtfulNodes: new Map(),
  });
}
