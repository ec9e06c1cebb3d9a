// npm run bench [-- PATTERN]: times commav and GNU RCS in turn, checks that they agree, and prints a table.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { findOnPath, OUR_BIN, requireGnuBin, ROOT } from '../support/programs.js';
import { environmentFor } from '../support/sandbox.js';
import { median, Stage } from './measure.js';
import { small, WORKLOADS, type Workload } from './workloads.js';

const RUNS = 5;
const SHORT_RUNS = 41;
const gnuBin = requireGnuBin();
const pattern = new RegExp(process.argv[2] ?? '');

function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function duration(seconds: number): string {
  return seconds >= 1 ? `${seconds.toFixed(2)} s` : `${Number((seconds * 1000).toPrecision(3))} ms`;
}

function verdict(value: number, limit: number | undefined): string {
  return limit === undefined ? '' : `${limit}${value > limit ? ' **missed**' : ''}`;
}

/** The medians of runs taken in turn, after a first of each whose results must agree. */
function race(stage: Stage, workload: Workload, runs: number): [ours: number, theirs: number] {
  const sides = [
    [workload.command, OUR_BIN],
    [workload.rival ?? workload.command, gnuBin],
  ] as const;
  const times: [number[], number[]] = [[], []];
  const results = new Set<string>();
  for (let run = 0; run <= runs; run++) {
    sides.forEach(([command, bin], side) => {
      if (workload.writes) stage.reset();
      const seconds = stage.time(command, bin);
      if (run === 0) results.add(stage.result(workload.check, gnuBin));
      else times[side]!.push(seconds);
    });
    if (results.size > 1) throw new Error(`${workload.name}: the results differ`);
  }
  return [median(times[0]), median(times[1])];
}

function timeAtATenth(workload: Workload): number {
  const stage = new Stage(workload.files(0.1));
  const times = Array.from({ length: RUNS }, () => {
    if (workload.writes) stage.reset();
    return stage.time(workload.command, OUR_BIN);
  });
  stage.sandbox.remove();
  return median(times);
}

function compare(workload: Workload, idleMemory: number): void {
  const rival = workload.rival?.split(' ')[0];
  if (rival && !findOnPath(rival)) return row(workload.name, `not run: ${rival} is not installed`);
  const stage = new Stage(workload.files(1));
  const isSmall = workload.files === small;
  const [ours, theirs] = race(stage, workload, isSmall ? SHORT_RUNS : RUNS);
  if (workload.writes) stage.reset();
  const memory = Math.round(stage.memory(workload.command, OUR_BIN));
  const allowed = Math.round(idleMemory + (5 * stage.inputBytes) / 2 ** 20);
  stage.sandbox.remove();
  const growth = isSmall ? '' : (ours / timeAtATenth(workload)).toFixed(1);
  row(
    workload.name,
    duration(ours),
    duration(theirs),
    (ours / theirs).toFixed(2),
    verdict(ours / theirs, workload.target),
    `${memory}`,
    verdict(memory, allowed),
    growth,
  );
}

function compareWithEmptyScript(stage: Stage): void {
  const pairs = Array.from(
    { length: SHORT_RUNS },
    () => [stage.time('co -q -p f', OUR_BIN), stage.time('./empty', OUR_BIN)] as const,
  );
  const [ours, empty] = [0, 1].map((side) => median(pairs.map((pair) => pair[side]!))) as [number, number];
  row(
    'the same, against an empty Node script',
    duration(ours),
    duration(empty),
    (ours / empty).toFixed(2),
    verdict(ours / empty, 1.3),
    '',
    '',
    '',
  );
}

/** In a process of its own, so that neither side pays for this one's heap. */
function compareLibrary(stage: Stage): void {
  const script = `
    import { spawnSync } from 'node:child_process';
    import { checkOut } from '${pathToFileURL(path.join(ROOT, 'packages/commands/dist/esm/index.js'))}';
    const time = async (count, work) => {
      const times = [];
      for (let run = 0; run < count; run++) {
        const start = performance.now();
        await work();
        times.push((performance.now() - start) / 1000);
      }
      return times.slice(count / 2);
    };
    const spawn = () => spawnSync('co', ['-q', '-p', 'f']).stdout;
    if (!spawn().equals((await checkOut('f', { textOnly: true })).text)) throw new Error('the results differ');
    console.log(JSON.stringify([await time(4000, () => checkOut('f', { textOnly: true })), await time(200, spawn)]));`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: stage.sandbox.folder,
    env: environmentFor(gnuBin),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [ours, theirs] = (JSON.parse(stdout) as number[][]).map(median) as [number, number];
  row(
    'the same through the library, warm, against spawning co',
    duration(ours),
    duration(theirs),
    (ours / theirs).toFixed(3),
    verdict(ours / theirs, 0.05),
    '',
    '',
    '',
  );
}

const smallStage = new Stage({ ...small(), empty: '#!/usr/bin/env node\n' });
smallStage.sandbox.ok('chmod +x empty');
const idleMemory = smallStage.memory('./empty', OUR_BIN);
console.log(
  `${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.version}; an idle Node takes ${Math.round(idleMemory)} MiB\n`,
);
row('workload', 'commav', 'GNU', 'ratio', 'target', 'peak MiB', 'allowed', '10× growth');
row('---', ...Array<string>(7).fill('--:'));
for (const workload of WORKLOADS.filter(({ name }) => pattern.test(name))) compare(workload, idleMemory);
if (pattern.test('one small file')) {
  compareWithEmptyScript(smallStage);
  compareLibrary(smallStage);
}
smallStage.sandbox.remove();
