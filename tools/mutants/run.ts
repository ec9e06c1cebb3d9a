// npm run test:mutants [-- [--since=COMMIT] [--every=N] GROUP...]: measures the tests by mutation. A later run tries only what has changed since.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { GROUPS } from './sources.js';

const RESULTS = 'node_modules/.cache/mutants';
/** The share of mutants, in percent, that the tests must kill in each group. */
const LEAST_SCORE = 85;

type Mutant = Awaited<ReturnType<Stryker['runMutationTest']>>[number];

/** As Stryker takes them: `FILE:FIRST-LAST`. */
function linesChangedSince(commit: string, patterns: string[]): string[] {
  const paths = patterns.map((pattern) => `:(glob)${pattern}`);
  const diff = execFileSync('git', ['diff', '-U0', '--no-prefix', commit, '--', ...paths], { encoding: 'utf8' });
  let file: string;
  return [...diff.matchAll(/^\+\+\+ (.*)|^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].flatMap(([, name, first, count = '1']) => {
    if (name) file = name;
    return name || count === '0' ? [] : `${file}:${first}-${Number(first) + Number(count) - 1}`;
  });
}

/** With an `interval` of 8, only every eighth mutant is tried and returned. */
async function mutate(group: string, targets: string[], interval: number): Promise<Mutant[]> {
  process.env.COMMAV_MUTANT_INTERVAL = String(interval);
  const mutants = await new Stryker({
    mutate: targets,
    plugins: ['@stryker-mutator/vitest-runner', './sample-checker.mjs'].map((name) =>
      fileURLToPath(import.meta.resolve(name)),
    ),
    checkers: ['sample'],
    testRunner: 'vitest',
    vitest: { configFile: 'tools/mutants/vitest.config.ts', related: false },
    ignorePatterns: ['dist', '.turbo', 'docs'],
    disableTypeChecks: false,
    concurrency: os.availableParallelism(),
    incremental: true,
    incrementalFile: `${RESULTS}/${group}.json`,
    reporters: ['progress', 'html'],
    htmlReporter: { fileName: `${RESULTS}/${group}.html` },
  }).runMutationTest();
  return mutants.filter(({ id }) => Number(id) % interval === 0);
}

/** A mutant that makes the tests hang or crash has been noticed too. */
const hasSurvived = ({ status }: Mutant): boolean => status === 'Survived' || status === 'NoCoverage';

function describe({ fileName, location: { start, end }, replacement }: Mutant): string {
  const lines = fs.readFileSync(fileName, 'utf8').split('\n');
  const original = lines[start.line - 1]!.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
  return `${fileName.replace(`${process.cwd()}/`, '')}:${start.line}: ${original}  =>  ${replacement.replace(/\s+/g, ' ')}\n`;
}

const { values, positionals } = parseArgs({
  options: { since: { type: 'string' }, every: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const groups = positionals.length > 0 ? positionals : Object.keys(GROUPS);
const unknown = groups.find((group) => !Object.hasOwn(GROUPS, group));
if (unknown !== undefined) {
  console.error(`${unknown}: not one of ${Object.keys(GROUPS).join(' ')}`);
  process.exit(2);
}
if (!/^[1-9]\d*$/.test(values.every)) {
  console.error(`--every=${values.every}: not a positive whole number`);
  process.exit(2);
}
// The tests run in threads, which take their zone from the process.
process.env.TZ = 'UTC';
const summary: string[] = [];
for (const name of groups) {
  const group = `${name}${values.since ? '-changed' : ''}${values.every === '1' ? '' : `-every-${values.every}`}`;
  const targets = values.since ? linesChangedSince(values.since, GROUPS[name]!) : GROUPS[name]!;
  if (targets.length === 0) {
    summary.push(`${name}: nothing has changed`);
    continue;
  }
  const mutants = await mutate(group, targets, Number(values.every));
  const survivors = mutants.filter(hasSurvived);
  const lines = survivors.map(describe).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  fs.writeFileSync(`${RESULTS}/${group}.txt`, lines.join(''));
  const killed = mutants.length - survivors.length;
  const score = (100 * killed) / mutants.length;
  summary.push(
    `${group}: ${killed} of ${mutants.length} killed (${score.toFixed(1)}%); survivors in ${RESULTS}/${group}.txt`,
  );
  if (!(score >= LEAST_SCORE)) process.exitCode = 1;
}
console.log(summary.join('\n'));
