// npm run test:mutants [-- GROUP...]: measures the tests by mutation. A later run tries only what has changed since.
import fs from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';
import { GROUPS } from './sources.js';

const RESULTS = 'node_modules/.cache/mutants';
/** The share of mutants, in percent, that the tests must kill in each group. */
const LEAST_SCORE = 85;

type Mutant = Awaited<ReturnType<Stryker['runMutationTest']>>[number];

function mutate(group: string): Promise<Mutant[]> {
  return new Stryker({
    mutate: GROUPS[group]!,
    plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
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
}

/** A mutant that makes the tests hang or crash has been noticed too. */
const hasSurvived = ({ status }: Mutant): boolean => status === 'Survived' || status === 'NoCoverage';

function describe({ fileName, location: { start, end }, replacement }: Mutant): string {
  const lines = fs.readFileSync(fileName, 'utf8').split('\n');
  const original = lines[start.line - 1]!.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
  return `${fileName.replace(`${process.cwd()}/`, '')}:${start.line}: ${original}  =>  ${replacement.replace(/\s+/g, ' ')}\n`;
}

const groups = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = groups.find((group) => !Object.hasOwn(GROUPS, group));
if (unknown !== undefined) {
  console.error(`${unknown}: not one of ${Object.keys(GROUPS).join(' ')}`);
  process.exit(2);
}
// The tests run in threads, which take their zone from the process.
process.env.TZ = 'UTC';
const summary: string[] = [];
for (const group of groups) {
  const mutants = await mutate(group);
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
