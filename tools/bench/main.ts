// npm run bench [-- PATTERN]: times both builds and GNU RCS in turn, checks that they agree, and prints tables.
// COMMAV_BASELINE names another built checkout, whose builds are then timed in the same turns.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUN_VERSION } from '../platforms/runtimes.js';
import { findOnPath, NODE_BIN, requireGnuBin, ROOT, STANDALONE_BIN } from '../support/programs.js';
import { environmentFor } from '../support/sandbox.js';
import { raceDates } from './dates.js';
import { median, Stage } from './measure.js';
import { timePage } from './page.js';
import { raceRevisions } from './revisions.js';
import { timeStartUp } from './start-up.js';
import type { Workload } from './workload.js';
import { small, WORKLOADS } from './workloads.js';

const RUNS = Number(process.env.COMMAV_RUNS || 5);
const SHORT_RUNS = 41;
const gnuBin = requireGnuBin();
const pattern = new RegExp(process.argv[2] ?? '');
const baseline = process.env.COMMAV_BASELINE;
const ownBuilds = [NODE_BIN, STANDALONE_BIN];
const baselineBuilds = baseline ? ownBuilds.map((bin) => path.resolve(baseline, path.relative(ROOT, bin))) : [];

/** A baseline gets no more time than this for one run, since it may be slow beyond all patience. */
const BASELINE_LIMIT = ['timeout', '30'];

function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map((_, index) => (index === 0 ? '---' : '--:')));
}

function duration(seconds: number): string {
  const [scale, unit] = seconds >= 1 ? [1, 's'] : seconds >= 1e-3 ? [1e3, 'ms'] : [1e6, 'µs'];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

function pair(name: string, [ours, theirs]: number[]): void {
  row(name, duration(ours!), duration(theirs!), (ours! / theirs!).toFixed(ours! < theirs! / 100 ? 4 : 2));
}

function canRun(stage: Stage, workload: Workload, bin: string): boolean {
  try {
    stage.prepare(workload);
    stage.time(workload.command, bin, BASELINE_LIMIT);
    return true;
  } catch {
    return false;
  }
}

/**
 * The medians of runs taken in turn: the rival's, and then each build's or undefined if that cannot run. All must give
 * the same result in their first run.
 */
function race(stage: Stage, workload: Workload, runs: number): (number | undefined)[] {
  const { command, rival = command, wrapper } = workload;
  const builds = [
    ...ownBuilds.map((bin) => existsSync(bin) && bin),
    ...baselineBuilds.map((bin) => existsSync(bin) && canRun(stage, workload, bin) && bin),
  ];
  const sides = [
    () => stage.time(rival, workload.isRivalOurs ? NODE_BIN : gnuBin),
    ...builds.map((bin) => bin && (() => stage.time(command, bin, wrapper))),
  ];
  const times = sides.map((): number[] => []);
  const results = new Set<string>();
  for (let run = 0; run < runs; run++) {
    sides.forEach((time, side) => {
      if (!time) return;
      stage.prepare(workload);
      times[side]!.push(time());
      if (run === 0) results.add(stage.result(workload.check, gnuBin));
    });
    if (results.size > 1) throw new Error(`${workload.name}: the results differ`);
  }
  return times.map(median);
}

function timeAtATenth(workload: Workload): number {
  const stage = new Stage(workload.files(0.1));
  if (workload.setUp) stage.sandbox.ok(workload.setUp, NODE_BIN);
  const times = Array.from({ length: workload.runs ?? RUNS }, () => {
    stage.prepare(workload);
    return stage.time(workload.command, NODE_BIN, workload.wrapper);
  });
  stage.sandbox.remove();
  return median(times);
}

function compare(workload: Workload, idleFaults: number): void {
  const needed = workload.rival?.split(' ')[0] ?? workload.wrapper?.[0];
  if (needed && !findOnPath(needed)) return row(workload.name, `not run: ${needed} is not installed`);
  const stage = new Stage(workload.files(1));
  if (workload.setUp) stage.sandbox.ok(workload.setUp, NODE_BIN);
  const isSmall = workload.files === small;
  const [theirs, node, standalone, ...earlier] = race(stage, workload, workload.runs ?? (isSmall ? SHORT_RUNS : RUNS));
  stage.prepare(workload);
  const { peakMiB, faults } = stage.memory(workload.command, NODE_BIN);
  stage.sandbox.remove();
  row(
    workload.name,
    duration(theirs!),
    ...[node, standalone].map((ours) => (ours ? (ours / theirs!).toFixed(2) : 'not built')),
    (Math.round((faults - idleFaults) / 100) * 100).toLocaleString('en'),
    `${peakMiB}`,
    isSmall ? '' : (node! / timeAtATenth(workload)).toFixed(1),
    ...earlier.map((time, index) =>
      time && [node, standalone][index] ? ([node, standalone][index]! / time).toFixed(2) : 'none',
    ),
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
    cwd: stage.sandbox.directory,
    env: environmentFor(gnuBin),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [ours, theirs] = (JSON.parse(stdout) as number[][]).map(median) as [number, number];
  pair('co -p of one small file by the library, warm, against spawning GNU co', [ours, theirs]);
}

const smallStage = new Stage({ ...small(), empty: '#!/usr/bin/env node\n' });
smallStage.sandbox.ok('chmod +x empty');
const idle = smallStage.memory('./empty', NODE_BIN);
console.log(`${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.version}, Bun ${BUN_VERSION}`);
console.log(`An empty Node script takes ${idle.peakMiB} MiB and ${idle.faults} page faults.`);
heading(
  'workload',
  'rival',
  'Node ÷ rival',
  'standalone ÷ rival',
  'page faults',
  'peak MiB',
  '10× growth',
  ...(baseline ? ['Node ÷ baseline', 'standalone ÷ baseline'] : []),
);
for (const workload of WORKLOADS.filter(({ name }) => pattern.test(name))) compare(workload, idle.faults);

heading('on Node', 'commav', 'other', 'ratio');
if (pattern.test('one small file')) compareLibrary(smallStage);
if (pattern.test('parseDate')) {
  pair('parseDate, against chrono-node', raceDates(undefined));
  pair('parseDate in an IANA zone, against chrono-node in UTC', raceDates('Europe/Paris'));
}
if (pattern.test('textOf everyText mapTexts fromTexts')) {
  for (const [name, seconds] of raceRevisions()) pair(name, seconds);
}
smallStage.sandbox.remove();

if (pattern.test('start-up')) {
  heading(
    'start-up',
    'empty script',
    'in place',
    'installed',
    ...(baseline ? ['baseline in place', 'baseline installed'] : []),
  );
  timeStartUp(baseline ? [ROOT, path.resolve(baseline)] : [ROOT], (name, ...seconds) =>
    row(name, ...seconds.map(duration)),
  );
}

if (pattern.test('rcs browse')) {
  heading('rcs browse: 2,002 files, 20,100 revisions', 'time', 'longest block');
  if (findOnPath('chromium')) await timePage((name, ...seconds) => row(name, ...seconds.map(duration)));
  else row('not run: chromium is not installed');
}
