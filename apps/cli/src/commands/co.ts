import { checkOut, RcsError, type CheckOutOptions, type FileName, type Join, type RcsEvent } from '@commav/commands';
import {
  commonRows,
  flag,
  keywordMode,
  preserveTime,
  revisionFlag,
  splitList,
  wholeTree,
} from '../options/shared-rows.js';
import { choiceRows, chosenAuthor } from '../options/revision-choice.js';
import type { Option, Settings } from '../options/table.js';
import type { Run } from '../run.js';
import { painter } from '../terminal/color.js';
import { FatalError, UsageError } from '../terminal/errors.js';
import { unlessOutputIsVisible } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { printBlame } from '../views/blame-text.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

interface CoSettings extends Settings, CheckOutOptions {
  annotate?: boolean;
  /** What is wrong with `-j`. GNU RCS tells it only once it has opened a file. */
  joinFault?: string | undefined;
}

function parseJoins(list: string): Pick<CoSettings, 'joins' | 'joinFault'> {
  const pairs = list.trim() ? splitList(list.replace(/[ \t]*:[ \t]*/g, ':'), /[ \t,]/) : [''];
  const joins = pairs.flatMap((pair, index): Join[] => {
    const [first = '', second, extra] = pair.split(':');
    if (second === undefined && index === 0) return [{ other: first }];
    return second && extra === undefined ? [{ base: first, other: second }] : [];
  });
  const joinFault =
    pairs.length === 0 ? 'empty join' : joins.length < pairs.length ? 'join pair incomplete' : undefined;
  return { joins, joinFault };
}

function lockRow(letter: string, lock: 'lock' | 'unlock', summary: string): Option<CoSettings> {
  const row = revisionFlag<CoSettings>({ letter, long: lock, summary }, { lock });
  return {
    ...row,
    apply(settings, value, use) {
      if ((settings.lock ?? lock) !== lock) use.warn(`-${settings.lock![0]} overridden by -${letter}.`);
      row.apply(settings, value, use);
    },
  };
}

const options: Option<CoSettings>[] = [
  revisionFlag(
    {
      letter: 'r',
      long: 'revision',
      longNeedsValue: true,
      summary: 'Check out this revision, or the latest on this branch.',
    },
    {},
  ),
  lockRow('l', 'lock', 'Lock the revision, for editing.'),
  lockRow('u', 'unlock', 'Release your lock on the revision.'),
  revisionFlag(
    { letter: 'p', long: 'stdout', summary: 'Write to standard output, not to the working file.' },
    { textOnly: true, changesWorkingFiles: false },
  ),
  revisionFlag({ letter: 'f', long: 'force', summary: 'Overwrite a writable working file.' }, { force: true }),
  revisionFlag(
    { letter: 'M', long: 'set-mtime', summary: "Give the working file the revision's date." },
    { setWorkingTime: true },
  ),
  revisionFlag({ letter: 'q', long: 'quiet', summary: 'Show no progress or warnings.' }, { quiet: true }),
  revisionFlag(
    { letter: 'I', long: 'interactive', summary: 'Ask even if the input is no terminal.' },
    { interactive: true },
  ),
  ...choiceRows,
  keywordMode,
  {
    letter: 'j',
    long: 'join',
    value: 'PAIRS',
    summary: 'Merge in the changes between each pair of revisions, as in 1.2:1.2.1.3.',
    apply(settings, value, use) {
      if (!value) return;
      use.define('-j option');
      Object.assign(settings, parseJoins(value));
    },
  },
  flag(
    {
      letter: 'S',
      long: 'self-same',
      ignoresRest: true,
      summary: 'Refuse to lock a revision that you have locked already.',
    },
    { selfSame: true },
  ),
  preserveTime("Keep the RCS file's time although a lock changes."),
  flag(
    { long: 'annotate', summary: 'Write each line to standard output with its revision, author and date.' },
    { annotate: true, changesWorkingFiles: false },
  ),
  flag(
    { long: 'overwrite-unchanged', summary: 'Overwrite a writable working file if it holds no changes.' },
    { overwriteUnchanged: true },
  ),
  {
    long: 'keyword-prefix',
    value: 'TEXT',
    summary: 'Put TEXT, such as @(#), before each keyword. The file is then read-only.',
    apply: (settings, value) => (settings.keywordPrefix = value),
  },
  {
    long: 'keyword-delimiter',
    value: 'TEXT',
    summary: "Write TEXT in place of each keyword's two $ signs. The file is then read-only.",
    apply: (settings, value) => (settings.keywordDelimiter = value),
  },
  wholeTree,
  ...commonRows,
];

function show(event: RcsEvent, terminal: Terminal, { textOnly, lock, joinFault, recursive }: CoSettings): void {
  if (event.type === 'opened') {
    if (recursive && /(?:^|[/\\])Attic[/\\]/.test(event.rcsFile)) {
      terminal.hintOnce('an Attic holds removed files; "rcs snapshot --output=DIR" writes the project without them');
    }
    terminal.tell(`${event.rcsFile}  -->  ${textOnly ? 'standard output' : event.workingFile}`);
    if (joinFault) throw new FatalError(`${event.rcsFile}: ${joinFault}`);
  } else if (event.type === 'selected') {
    const chosen = `revision ${event.revision}${lock ? ` (${lock}ed)` : ''}`;
    terminal.tell(event.revision ? chosen : 'no revisions present; generating empty revision 0.0');
  } else if (event.type === 'merging') {
    terminal.tell(`revision ${event.base}\nrevision ${event.other}\nmerging...`);
  } else if (event.type === 'merged' && event.conflicts > 0) {
    terminal.tell('merge: warning: conflicts during merge');
  }
}

async function checkOutOne(file: FileName, given: CoSettings, run: Run): Promise<void> {
  const { terminal, prompts } = run;
  const settings = { ...given, author: chosenAuthor(given, run) };
  if (settings.annotate) {
    if (settings.lock || settings.joins) throw new UsageError('cannot combine --annotate with -l, -u or -j');
    // It can look at a whole project, and so is too large for every check-out to load.
    const { blame } = await import('./blame.js');
    return printBlame(
      terminal.out,
      await blame(file, { ...settings, ...run.options(settings), isClassic: true }),
      painter(run.terminal, 'never'),
    );
  }
  const isReadOnly = settings.textOnly && !settings.lock;
  try {
    await checkOut(file, {
      ...settings,
      ...run[isReadOnly ? 'options' : 'writingOptions'](settings, (event) => show(event, terminal, settings)),
      deliver: settings.lock && ((text) => terminal.deliver(text)),
      write: isReadOnly ? (piece) => terminal.out.bytes(piece) : undefined,
      confirm: (question) =>
        question.type === 'overwrite' && prompts.yesOrNo(`writable ${question.workingFile} exists; remove it?`, false),
    });
    if (!settings.textOnly) terminal.tell('done');
  } catch (error) {
    const hasDeclined = error instanceof RcsError && error.code === 'writable-working-file' && prompts.asksQuestions;
    throw hasDeclined ? new UsageError('checkout aborted') : error;
  }
}

export const coCommand: Command<CoSettings> = {
  name: 'co',
  isClassic: true,
  executable: 'co',
  aliases: ['checkout'],
  hintFor: (_args, _lacksFiles, program) =>
    program === 'checkout' ? '"rcs switch BRANCH" goes to a branch, and "rcs branch NAME" starts one' : undefined,
  operands: 'FILE...',
  summary: 'Write revisions out as working files.',
  details: [
    'Writes a revision from each RCS file to its working file, with keywords such as $Id$ expanded. ' +
      'With no revision named, it is the latest on the default branch or, under -l and -u, the one you have locked.',
    'A revision number means the latest on its branch that is not above it. -d, -s and -w narrow the choice within one branch.',
    'The working file is read-only unless you lock it or locking is not strict. A writable one is overwritten only with your consent.',
  ],
  options,
  initial: () => ({ common: {}, changesWorkingFiles: true }),
  async run(groups, run) {
    const prints = groups.some(({ settings }) => settings.recursive && (settings.textOnly || settings.annotate));
    const activity = prints ? unlessOutputIsVisible(run.terminal, 'checking out') : 'checking out';
    const checkOutAll = (countFile?: () => void): Promise<void> =>
      run.eachNamed(groups, (file, settings) => checkOutOne(file, settings, run).then(countFile), activity);
    const onlyWrites = groups.every(({ settings }) => !settings.textOnly && !settings.annotate);
    await (onlyWrites ? run.changeTree(groups, checkOutAll) : checkOutAll());
    if (groups.some(({ settings }) => settings.recursive && (settings.revision ?? settings.date) && !settings.lock)) {
      run.terminal.hint(
        '"rcs snapshot --at=POINT --output=DIR" writes the project as it was, with just the files that it had',
      );
    }
  },
};

export const main = entryPoint(coCommand);
