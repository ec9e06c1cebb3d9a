import fs from 'node:fs';
import { IdentScanner } from '@commav/keywords';
import {
  abbreviates,
  expandWildcards,
  errorCode,
  OBSOLETE_VERSION_WARNING,
  readChunks,
  readNameList,
  suggestOption,
  systemReason,
  TemplateError,
  versionText,
  whenReady,
  type Invocation,
  type Streams,
} from '@commav/command-line';
import { classicReport, jsonReport, templateReport, type Report } from './reports.js';
import { identHelp, identRow } from './table.js';

interface Settings {
  streams: Streams;
  quiet: boolean;
  report: Report;
  /** Undefined stands for standard input. */
  files: (string | undefined)[];
}

/** Ends the program early. A message goes to stdout with status 0, and to stderr otherwise. */
class Stop extends Error {
  constructor(
    readonly status: number,
    message = '',
  ) {
    super(message);
  }
}

function complain(streams: Streams, text: string): void {
  streams.write(2, Buffer.from(text, 'latin1'));
}

function print(streams: Streams, text: string): void {
  try {
    streams.write(1, Buffer.from(text, 'latin1'));
  } catch (error) {
    throw errorCode(error) === 'EPIPE'
      ? new Stop(141)
      : new Stop(1, `ident: standard output: ${systemReason(error)}\n`);
  }
}

function listedFiles(list: string, separator: '\n' | '\0', streams: Streams): string[] {
  try {
    return readNameList(Buffer.from(list, 'latin1'), separator, streams.read).map((name) => name.toString('latin1'));
  } catch (error) {
    throw new Stop(1, `ident: ${list}: ${systemReason(error)}\n`);
  }
}

function filesNamedBy(argument: string): string[] {
  const text = Buffer.from(argument, 'latin1').toString();
  return expandWildcards(text).map((name) => (name === text ? argument : Buffer.from(name).toString('latin1')));
}

function parseArguments(args: string[], streams: Streams, version: string): Settings {
  const settings: Settings = { streams, quiet: false, report: classicReport(), files: [] };
  let listed: string[] | undefined;
  const rest = [...args];
  const isKnownLong = (argument: string): boolean =>
    identRow.options.some(({ long }) => argument.split('=')[0] === `--${long}`);
  for (let argument; (argument = rest.shift()) !== undefined;) {
    // After the first file only long options are options, as scripts may name a file `-q`.
    if (!argument.startsWith('-') || (settings.files.length > 0 && !isKnownLong(argument))) {
      settings.files.push(...filesNamedBy(argument));
      continue;
    }
    const [, name = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(argument)!;
    const value = (): string => {
      const given = attached ?? rest.shift();
      if (given === undefined) throw new Stop(1, `ident: ${name} needs a value\n`);
      return given;
    };
    if (/^-q*V$/.test(argument)) complain(streams, `ident: warning: ${OBSOLETE_VERSION_WARNING}\n`);
    if (/^-q*V$/.test(argument) || abbreviates(argument, 'version')) throw new Stop(0, versionText('ident', version));
    if (abbreviates(argument, 'help')) throw new Stop(0, identHelp());
    if (argument === '--') settings.files.push(...rest.splice(0).flatMap(filesNamedBy));
    else if (/^-q*$|^--quiet$/.test(argument)) settings.quiet ||= argument !== '-';
    else if (argument === '--json') settings.report = jsonReport();
    else if (name === '--format') settings.report = templateReport(value());
    else if (/^--files0?-from$/.test(name)) {
      listed = (listed ?? []).concat(listedFiles(value(), name.includes('0') ? '\0' : '\n', streams));
    } else throw new Stop(1, `ident: unknown option: ${argument}\n${suggestOption(argument, identRow.options)}`);
  }
  return {
    ...settings,
    files: listed || settings.files.length > 0 ? settings.files.concat(listed ?? []) : [undefined],
  };
}

function scan(file: string | undefined, hasMoreFiles: boolean, { streams, report, quiet }: Settings): void {
  const descriptor = file === undefined ? 0 : fs.openSync(Buffer.from(file, 'latin1'), 'r');
  const read = (into: Uint8Array): number =>
    file === undefined ? streams.read(into) : whenReady(() => fs.readSync(descriptor, into));
  try {
    print(streams, report.startFile(file));
    const scanner = new IdentScanner();
    let count = 0;
    for (const chunk of readChunks(read)) {
      const matches = scanner.push(chunk);
      count += matches.length;
      print(streams, matches.map((match) => report.match(match, file)).join(''));
    }
    if (count === 0 && !quiet) complain(streams, `ident warning: no id keywords in ${file ?? 'standard input'}\n`);
  } finally {
    if (file !== undefined) fs.closeSync(descriptor);
    print(streams, report.endFile(hasMoreFiles));
  }
}

function scanAll(settings: Settings): number {
  const { streams } = settings;
  let status = 0;
  settings.files.forEach((file, index) => {
    try {
      scan(file, index + 1 < settings.files.length, settings);
    } catch (error) {
      if (error instanceof Stop) throw error;
      complain(streams, `ident: ${file ?? 'standard input'}: ${systemReason(error)}\n`);
      status = 1;
    }
  });
  print(streams, settings.report.end());
  return status;
}

function reportStop(streams: Streams, { status, message }: Stop): number {
  try {
    (status === 0 ? print : complain)(streams, message);
    return status;
  } catch (error) {
    // Help or the version could not be written.
    return error instanceof Stop ? reportStop(streams, error) : status;
  }
}

/** Runs `ident` and gives its exit status. */
export function runIdent({ args, streams }: Invocation, version: string): number {
  try {
    return scanAll(
      parseArguments(
        args.map((argument) => Buffer.from(argument).toString('latin1')),
        streams,
        version,
      ),
    );
  } catch (error) {
    const stop = error instanceof TemplateError ? new Stop(1, `ident: ${error.message}\n`) : error;
    if (!(stop instanceof Stop)) throw error;
    return reportStop(streams, stop);
  }
}
