import { checkPaths, type CheckOptions, type CheckResult } from '@commav/commands';
import { groupProblems } from '@commav/commands/internal';
import { describeRevisions } from '@commav/revnum';
import { basicRows, flag, json } from '../options/shared-rows.js';
import type { Settings } from '../options/table.js';
import { pathsOf } from '../options/paths.js';
import { printable } from '../terminal/printable.js';
import { UsageError } from '../terminal/errors.js';
import { progressLine } from '../terminal/progress.js';
import { withJsonArray } from '../views/json.js';
import { counted } from '../views/wording.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

function* describe(
  { rcsFile, problems, lostRevisions, backup, status }: CheckResult,
  isFixing: boolean,
): Generator<string> {
  for (const group of groupProblems(problems)) {
    const [{ line, severity, repair, lossy, fixed }] = group.problems;
    // A repair names all that it has changed.
    const message = fixed ? group.message : group.shortMessage;
    const outcome = fixed
      ? ` (fixed${lossy ? ', with loss' : ''}: ${repair})`
      : isFixing && severity === 'error'
        ? ' (not fixed)'
        : '';
    yield `${rcsFile}${line ? `:${line}` : ''}: ${severity}: ${message}${outcome}`;
  }
  if (lostRevisions.length > 0) {
    const revisions = describeRevisions(lostRevisions, { complete: !!backup });
    yield `${rcsFile}: ${backup ? 'could not salvage' : 'cannot rebuild'}: ${revisions}`;
  }
  if (backup) yield `${rcsFile}: rewritten; the original is kept as ${backup}`;
  else if (isFixing && status === 'damaged') yield `${rcsFile}: left as it is`;
}

function toJson({ rcsFile, status, problems, lostRevisions, backup }: CheckResult): object {
  const listed = problems.map(({ kind, severity, message, line, revision, repair, lossy = false, fixed }) => ({
    kind,
    severity,
    message,
    line,
    revision,
    repair,
    lossy,
    fixed,
  }));
  return { rcsFile, status, problems: listed, lostRevisions, backup };
}

export const fsckCommand: Command<Settings & CheckOptions & { json?: boolean }> = {
  name: 'fsck',
  operands: '[PATH...]',
  summary: 'Check RCS files for damage, and repair them.',
  details: [
    'Checks the grammar, tree, dates, symbols, locks and semaphore of every RCS file under the paths, by default the current directory, ' +
      'and rebuilds every revision.',
    'The exit status is 0 if all is sound or has been repaired with nothing dropped or made up, 1 for damage or loss, and 2 for trouble.',
  ],
  options: [
    flag(
      { long: 'fix', summary: 'Repair what is unambiguous and salvage what can be rebuilt, keeping a backup.' },
      { fix: true },
    ),
    flag(
      { long: 'remove-semaphores', summary: 'With --fix, clear semaphores away even if their writers may be alive.' },
      { removeSemaphore: true },
    ),
    json,
    ...basicRows,
  ],
  hasGlobalOptions: true,
  troubleStatus: 2,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { terminal } = run;
    if (settings.removeSemaphore && !settings.fix) throw new UsageError('--remove-semaphores needs --fix');
    const common = run[settings.fix ? 'writingOptions' : 'options'](settings, progressLine(terminal, 'checking'));
    const counts = { sound: 0, repaired: 0, damaged: 0 };
    const remedies = new Set<string>();
    const checkAll = (): Promise<void> =>
      withJsonArray(terminal.out, settings.json, async (array) => {
        for await (const result of checkPaths(pathsOf(group!), { ...settings, ...common })) {
          counts[result.status]++;
          if (array || result.problems.length > 0) terminal.clearStatusLine();
          if (array) array.add(toJson(result));
          else for (const line of describe(result, settings.fix ?? false)) terminal.out.text(`${printable(line)}\n`);
          for (const { kind, repair, fixed } of result.problems) {
            if (repair && !fixed) remedies.add('--fix repairs what it can, and keeps a backup');
            if (!repair && kind === 'semaphore') {
              remedies.add(
                'once you are sure that no writer is running, --fix --remove-semaphores removes a semaphore',
              );
            }
          }
        }
      });
    const account = (): string =>
      `it had checked ${counted(counts.sound + counts.repaired + counts.damaged, 'file')}; running it again does the rest`;
    await (settings.fix ? run.changeProject(account, checkAll) : checkAll());
    if (counts.damaged > 0) terminal.raiseStatus(1);
    if (!settings.json) {
      terminal.tell(
        `${counts.sound} sound, ${settings.fix ? `${counts.repaired} repaired, ` : ''}${counts.damaged} damaged`,
      );
    }
    for (const remedy of remedies) terminal.hint(remedy);
  },
};

export const main = entryPoint(fsckCommand);
