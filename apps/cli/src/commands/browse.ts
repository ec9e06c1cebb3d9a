import path from 'node:path';
import type { PageContent } from '@commav/browse';
import {
  findRcsFiles,
  publishFile,
  type FileSystem,
  type Publication,
  type RcsEvent,
  type TimelineOptions,
} from '@commav/commands';
import { readOutline } from '@commav/commands/internal';
import { encodeText, readableText } from '@commav/format-grammar';
import { ignoredIf, outputName } from '../options/shared-rows.js';
import type { Settings } from '../options/table.js';
import { projectRows } from '../options/project-rows.js';
import type { Run } from '../run.js';
import { UsageError } from '../terminal/errors.js';
import { progressLine } from '../terminal/progress.js';
import { summedUp, type Warning } from '../terminal/warnings.js';
import { pathsOf } from '../options/paths.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';
import { readersNote, WINDOWS_NOTE } from '../views/privacy.js';
import { counted } from '../views/wording.js';

type BrowseSettings = Settings & TimelineOptions & { output?: string };

/** A browser holds the whole page in memory several times over while it opens it. */
const LARGEST_MIB = 128;

const UTC = /^(?:UTC|GMT|Z|[+-]00(?::?00)?)$/i;

const readable = (name: string): string => readableText(encodeText(name));

/** Keeps what is read, so that the page holds the very bytes that its timeline was made from. */
function recording(fs: FileSystem, contents: Map<string, Uint8Array>): FileSystem {
  return {
    ...fs,
    read(file, accept) {
      const found = fs.read(file, accept);
      contents.set(file, found.bytes);
      return found;
    },
  };
}

/** A file that cannot be looked at is reported when it is read. */
function sizeOf(fs: FileSystem, file: string): number {
  try {
    return fs.status(file)?.size ?? 0;
  } catch {
    return 0;
  }
}

function requireSizeWithinLimit(bytes: number): void {
  if (bytes <= LARGEST_MIB * 2 ** 20) return;
  throw new UsageError(
    `these RCS files hold ${Math.ceil(bytes / 2 ** 20)} MiB, and a page takes at most ${LARGEST_MIB}; name fewer paths`,
  );
}

function titleFor(paths: string[]): string {
  const names = paths.map((each) => path.basename(path.resolve(each).replace(/[/\\]RCS$/, '')).replace(/,v$/, ''));
  return readable(names.slice(0, 3).join(', ') + (names.length > 3 ? ', …' : '')) || 'History';
}

/** Also gives the number of files and directories of which some history could not be read. */
function gather(paths: string[], output: string, settings: BrowseSettings, run: Run): [PageContent, losses: number] {
  const common = run.options(settings, progressLine(run.terminal, 'reading'));
  const warnings = new Map<string | undefined, Warning[]>();
  function onEvent(event: RcsEvent): void {
    common.onEvent!(event);
    // The page has a notice of its own for a log in another encoding.
    if (event.type !== 'warning' || event.code === 'encoding') return;
    if (!warnings.get(event.file)?.push(event)) warnings.set(event.file, [event]);
  }
  const problemsOf = (rcsFile: string): string[] => {
    const own = warnings.get(rcsFile) ?? [];
    return (settings.allWarnings ? own : summedUp(own)).map(({ message }) => message);
  };
  const options = { ...settings, ...common, onEvent };
  // Without exclusions, the refusal need not wait until all has been read.
  const all = settings.exclude ? [] : findRcsFiles(paths, { ...options, recursive: true, onEvent() {} });
  requireSizeWithinLimit(all.reduce((size, { rcs }) => size + sizeOf(run.fs, rcs), 0));
  const contents = new Map<string, Uint8Array>();
  const outline = readOutline(paths, output, { ...options, fs: recording(run.fs, contents) });
  const files = outline.files.map((file) => ({
    ...file,
    problems: problemsOf(file.rcsFile),
    bytes: contents.get(file.rcsFile),
  }));
  requireSizeWithinLimit(files.reduce((size, { bytes }) => size + (bytes?.length ?? 0), 0));
  const losses = [...warnings.values()].filter((own) => own.some(({ code }) => code === 'damaged')).length;
  return [{ ...outline, title: titleFor(paths), encoding: settings.encoding, files }, losses];
}

export const browseCommand: Command<BrowseSettings> = {
  name: 'browse',
  operands: '[PATH...]',
  summary: 'Write one web page that shows the history of a tree.',
  details: [
    'The page opens from disk, with no server and no network. It gives an overview of the RCS and CVS files under the ' +
      "paths, by default the current directory. It shows their timeline, their releases and branches, their files at any point, and each file's revisions, texts, blame and differences. It can compare two points and search all history.",
    'It holds the whole history of every file, removed text included. On Unix it is private to you unless everyone may read ' +
      `all the RCS files. ${WINDOWS_NOTE} It replaces only an earlier page, and takes at most ${LARGEST_MIB} MiB of RCS files.`,
  ],
  options: [
    {
      long: 'output',
      value: 'FILE',
      summary: 'The page to write. Default: history.html.',
      apply: (settings, file) => (settings.output = outputName('--output', file)),
    },
    ...ignoredIf<BrowseSettings>(
      ({ common }) => !UTC.test(common.zone || 'UTC') || (common.version ?? 5) < 5,
      'by the page, which shows dates in UTC, and keywords as RCS 5 does',
      projectRows('logs', 'commits'),
      ['zone', 'emulate'],
    ),
  ],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { output = 'history.html' } = settings;
    const { isPage, makePage } = await import('@commav/browse');
    let summary = '';
    function make(): Publication {
      const [content, losses] = gather(pathsOf(group!), output, settings, run);
      const damaged = content.files.filter(({ isDamaged }) => isDamaged).length;
      summary = `${counted(content.files.length, 'file')}, in ${counted(content.listed.length, 'commit')}`;
      if (damaged > 0) summary += `, apart from what is lost in ${counted(damaged, 'damaged file')}`;
      if (losses > damaged) summary += `, without ${counted(losses - damaged, 'path')} that could not be read`;
      return {
        bytes: makePage(content),
        sources: content.files.flatMap(({ rcsFile, bytes }) => (bytes ? rcsFile : [])),
      };
    }
    await run.changeProject(
      () => 'no page was written',
      async () => {
        const { isPrivate } = await publishFile(output, {
          ...run.writingOptions(settings),
          isEarlierEdition: isPage,
          make,
        });
        run.terminal.tell(
          `${output}: the whole history of ${summary}${readersNote(isPrivate, 'only you can read it')}`,
        );
      },
    );
  },
};

export const main = entryPoint(browseCommand);
