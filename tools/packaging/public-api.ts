// What each package offers, as text. The checked-in copies make any change to it show.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { commandRows } from '../../apps/cli/src/catalog.js';
import { spellings, type CommandRow } from '@commav/command-line';
import { identRow } from '../../apps/ident/src/table.js';
import { ROOT } from '../support/programs.js';
import { LIBRARIES } from './packages.js';

export function reportPath(directory: string): string {
  return path.join(ROOT, directory, 'api-report.md');
}

/** One compiler serves all libraries, since starting it takes most of the time. */
let compilerState: CompilerState | undefined;

/** The declarations of a library's entries, from its own directory. */
function entriesOf(directory: string): string[] {
  const { exports } = JSON.parse(fs.readFileSync(path.join(ROOT, directory, 'package.json'), 'utf8'));
  return Object.values<{ import?: { types: string } }>(exports).flatMap((entry) => entry.import?.types ?? []);
}

function libraryReport(directory: string): string {
  const [main = '', ...others] = entriesOf(directory);
  const mainReport = entryReport(directory, main);
  // A second entry may use the types that the main one exports.
  const forgotten = /^\/\/ Warning: \(ae-forgotten-export\) The symbol "(\w+)".*\n\/\/\n/gm;
  const isInMain = (name: string): boolean => mainReport.includes(`export interface ${name} `);
  const otherReports = others.map((entry) =>
    entryReport(directory, entry)
      .replace(/^(## API Report File for ".*)"/, `$1/${path.basename(path.dirname(entry))}"`)
      .replace(forgotten, (warning, name) => (isInMain(name) ? '' : warning)),
  );
  return [mainReport, ...otherReports].join('\n');
}

function entryReport(directory: string, entry: string): string {
  const projectFolder = path.join(ROOT, directory);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-api-'));
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'ES2023', module: 'NodeNext', types: [], strict: true, skipLibCheck: true },
          include: ['dist/esm'],
        },
      },
      apiReport: { enabled: true, reportFileName: 'report', reportFolder: scratch, reportTempFolder: scratch },
      newlineKind: 'lf',
      messages: {
        extractorMessageReporting: {
          'ae-forgotten-export': { logLevel: ExtractorLogLevel.Error, addToApiReportFile: true },
        },
      },
    },
  });
  compilerState ??= CompilerState.create(config, {
    additionalEntryPoints: LIBRARIES.flatMap((each) => entriesOf(each).map((file) => path.join(ROOT, each, file))),
  });
  Extractor.invoke(config, { compilerState, localBuild: true, messageCallback: (message) => (message.handled = true) });
  const report = fs.readFileSync(path.join(scratch, 'report.api.md'), 'utf8');
  fs.rmSync(scratch, { recursive: true });
  return report;
}

function commandReport(rows: CommandRow[]): string {
  const sections = rows.map(({ name, executable, aliases = [], operands, options }) => {
    const lines = options.map(
      (option) => `    ${spellings(option)}${option.choices ? ` (${option.choices.join(' ')})` : ''}\n`,
    );
    return `\n## ${[...new Set([name, executable ?? name, ...aliases])].join(', ')}: ${operands}\n\n${lines.join('')}`;
  });
  return `# Commands and options\n\nMade by \`npm run api\`.\n${sections.join('')}`;
}

export function apiReport(directory: string): string {
  return LIBRARIES.includes(directory)
    ? libraryReport(directory)
    : commandReport(directory === 'apps/cli' ? commandRows : [identRow]);
}
