// Rows that several commands' tables share, and helpers for writing rows.
import type { BranchPath } from '@commav/commands';
import { parseDate, parseZone } from '@commav/datetime';
import { FILE_LIST_ROWS, INFORMATION_ROWS, OBSOLETE_VERSION_WARNING } from '@commav/command-line';
import { isSubstitutionMode, SUBSTITUTION_MODES, type SubstitutionMode } from '@commav/keywords';
import type { ColorChoice } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import type { Option, Settings, Use } from './table.js';
import { unknownOption } from './tokenize.js';

/** Thrown by `--help` and `--version`, which end the run. */
export class InformationRequest extends Error {
  constructor(readonly topic: 'help' | 'version') {
    super(topic);
  }
}

type Row<S> = Omit<Option<S>, 'apply'>;

/** An option that sets some fields. */
export function flag<S>(row: Row<S>, fields: Partial<NoInfer<S>>): Option<S> {
  return { ...row, apply: (settings) => Object.assign(settings as object, fields) };
}

/** The same rows, but those that are named, by default all, warn if they are given where they have no effect. */
export function ignoredIf<S>(
  isIgnored: (settings: S) => unknown,
  reason: string,
  rows: Option<NoInfer<S>>[],
  names?: string[],
): Option<S>[] {
  return rows.map((row) =>
    (names?.includes(row.long!) ?? true)
      ? { ...row, whyIgnored: (settings) => (isIgnored(settings) ? reason : row.whyIgnored?.(settings)) }
      : row,
  );
}

/** A flag that may carry a revision, as `-l1.2` does. */
export function revisionFlag<S extends { revision?: string | undefined }>(
  row: Row<S>,
  fields: Partial<NoInfer<S>>,
): Option<S> {
  return {
    value: '[REV]',
    ...row,
    apply(settings, value, use) {
      Object.assign(settings, fields);
      if (value === '') return;
      use.define('revision number');
      settings.revision = value;
    },
  };
}

export function splitList(list: string, delimiters: RegExp): string[] {
  return list.split(delimiters).filter(Boolean);
}

/** Reads a date under the options given so far; RCS before version 5 took local time. */
export function readDate(text: string, { common }: Settings, use: Use): Date {
  return parseDate(text, {
    zone: common.zone || ((common.version ?? 5) < 5 ? 'LT' : undefined),
    gnu: use.isClassic,
    onWarning: (message) => use.warn(message, true),
  });
}

const MODE_NAMES: Record<string, SubstitutionMode> = {
  'keyword-value': 'kv',
  'keyword-value-locker': 'kvl',
  keyword: 'k',
  old: 'o',
  binary: 'b',
  value: 'v',
};

export function keywordModeRow<S>(summary: string, set: (settings: S, mode: SubstitutionMode) => void): Option<S> {
  return {
    letter: 'k',
    long: 'keyword-substitution',
    value: 'MODE',
    choices: [...SUBSTITUTION_MODES, ...Object.keys(MODE_NAMES)],
    summary,
    apply(settings, value, use) {
      use.define('-k option');
      const mode = use.spelling.startsWith('--') ? (MODE_NAMES[value] ?? value) : value;
      if (!isSubstitutionMode(mode)) throw unknownOption(use.spelling);
      set(settings, mode);
    },
  };
}

export const keywordMode = keywordModeRow<{ keywordMode?: SubstitutionMode | undefined }>(
  'Expand keywords in this mode.',
  (settings, mode) => (settings.keywordMode = mode),
);

/** Without a value it means `bare`, which is `auto` where GNU's diff has made it so. */
export function colorRow(bare: ColorChoice): Option<{ colorChoice?: ColorChoice }> {
  return {
    long: 'color',
    value: '[WHEN]',
    choices: ['auto', 'always', 'never'],
    summary: 'Use colour. With auto, only on a terminal and without NO_COLOR.',
    apply: (settings, value) => (settings.colorChoice = (value || bare) as ColorChoice),
  };
}

export const json = flag<{ json?: boolean }>({ long: 'json', summary: 'Write JSON.' }, { json: true });

export const quiet = flag<Settings>(
  {
    letter: 'q',
    long: 'quiet',
    summary: 'Show no progress, and only the warnings that affect the result.',
    isCommon: true,
  },
  { quiet: true },
);

const allWarnings = flag<Settings>(
  { long: 'all-warnings', summary: 'List every warning, where alike ones would be summed up.', isCommon: true },
  { allWarnings: true },
);

export const recursive = flag<{ recursive?: boolean }>(
  { long: 'recursive', summary: 'Go into subdirectories too.' },
  { recursive: true },
);

/** For a command whose operands are otherwise files. */
export const wholeTree: typeof recursive = {
  ...recursive,
  summary: 'Work on all files that have a history in the named directories and below; by default, in this one.',
};

export function preserveTime(summary: string): Option<{ preserveTime?: boolean | undefined }> {
  return flag({ letter: 'T', long: 'preserve-time', summary }, { preserveTime: true });
}

export const ignoredPreserveTime = flag<unknown>(
  {
    letter: 'T',
    long: 'preserve-time',
    summary: 'Has no effect; taken so that it can stand in RCSINIT.',
    isCommon: true,
  },
  {},
);

function emulate(settings: Settings, value: string, use: Use): void {
  if (value === '') {
    use.warn(OBSOLETE_VERSION_WARNING);
    throw new InformationRequest('version');
  }
  use.define('-V option');
  if (!/^\d+$/.test(value)) throw new UsageError(`${use.spelling} isn't a number`);
  const version = Number(value);
  if (version !== 3 && version !== 4 && version !== 5) throw new UsageError(`${use.spelling} out of range 3..5`);
  settings.common.version = version;
}

function extendPath({ common }: Settings, fields: BranchPath): void {
  common.branchPath = { ...common.branchPath, ...fields };
}

export const informationRows: Option<unknown>[] = INFORMATION_ROWS.map((row) => ({
  ...row,
  apply() {
    throw new InformationRequest(row.long);
  },
}));

/** The parser itself reads these, since they stand for operands. */
const fileListRows: Option<unknown>[] = FILE_LIST_ROWS.map((row) => ({ ...row, apply() {} }));

const rcsFileRows: Option<Settings>[] = [
  {
    letter: 'x',
    long: 'suffixes',
    value: '[LIST]',
    longNeedsValue: true,
    summary: "The endings of RCS files' names, split by slashes. Default: ,v/",
    apply: ({ common }, value) => (common.suffixes = value.split('/')),
  },
  {
    letter: 'z',
    long: 'zone',
    value: '[ZONE]',
    longNeedsValue: true,
    summary: 'Show and read dates in this zone: LT, +05:30, PST, Europe/Paris.',
    apply({ common }, value, { isClassic }) {
      if (value) parseZone(value, { gnu: isClassic });
      common.zone = value;
    },
  },
  {
    letter: 'V',
    long: 'emulate',
    value: '[N]',
    longNeedsValue: true,
    summary: 'Behave as RCS version 3, 4 or 5.',
    apply: emulate,
  },
  {
    long: 'branch-path',
    value: 'LIST',
    summary: 'Take as default branch the first of these, split by commas, that the file has.',
    apply: (settings, value) => extendPath(settings, { branches: splitList(value, /,/) }),
  },
  {
    long: 'read-only-branch-path',
    value: 'LIST',
    summary: 'Then try these, and allow no check-in on them.',
    apply: (settings, value) => extendPath(settings, { readOnly: splitList(value, /,/) }),
  },
  {
    long: 'require-branch',
    summary: 'Fail for a file that has no branch of the search path.',
    apply: (settings) => extendPath(settings, { required: true }),
  },
  {
    long: 'wait',
    value: 'SECONDS',
    summary: 'If another command is writing an RCS file, keep trying for so long.',
    apply({ common }, value) {
      if (!/^\d+(?:\.\d+)?$/.test(value)) throw new UsageError(`--wait takes a number of seconds, not ${value}`);
      common.wait = Math.round(Number(value) * 1000);
    },
  },
  {
    long: 'replace-symlink',
    summary: 'When changing an RCS file that is a symbolic link, replace the link and not its target.',
    apply: ({ common }) => (common.replaceSymlink = true),
  },
];

/** Every command that reads RCS files takes these, so that they can stand in `RCSINIT`. */
export const commonRows: Option<Settings>[] = [
  ...rcsFileRows.map((row) => ({ ...row, isCommon: true })),
  allWarnings,
  ...fileListRows,
  ...informationRows,
];

/** For commands that have no use of their own for `-q` or `-T`. */
export const basicRows: Option<Settings>[] = [quiet, ignoredPreserveTime, ...commonRows];

/** The value of an option that names a file to write. */
export function outputName(option: string, name: string): string {
  if (!name) throw new UsageError(`${option} needs a file name`);
  if (name === '-') throw new UsageError(`${option} cannot write to standard output; a file of that name is ./-`);
  return name;
}
