// How long short commands take in a build that is used in place, and in a copy that was installed from its tarball.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fetchNewestNode } from '../platforms/runtimes.js';
import { median, Stage } from './measure.js';
import { small } from './workloads.js';

const RUNS = 101;
const COMMANDS = ['co -q -p f', 'rcs timeline', 'rcs update'];

/** Returns the directory of the executables. */
function unpackCli(checkout: string, directory: string): string {
  const pack = ['pack', '--silent', path.join(checkout, 'apps/cli')];
  const tarball = execFileSync('npm', pack, { cwd: directory, encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', tarball], { cwd: directory });
  return path.join(directory, 'package/dist/bin');
}

/** Reports an empty script's time, and then for each checkout the time in place and the time installed. */
export function timeStartUp(checkouts: string[], report: (name: string, ...seconds: number[]) => void): void {
  const stage = new Stage({ ...small(), 'empty.js': '' });
  const stores = checkouts.map(() => new Stage({}).sandbox);
  const bins = checkouts.flatMap((checkout, index) => [
    path.join(checkout, 'apps/cli/dist/bin'),
    unpackCli(checkout, stores[index]!.directory),
  ]);
  stage.sandbox.ok('rcs update -q f', bins[0]);
  for (const node of [process.execPath, fetchNewestNode()]) {
    const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).replace(/^v(\d+)[^]*/, '$1');
    for (const command of COMMANDS) {
      const sides = ['empty.js', ...bins.map((bin) => `${bin}/${command}`)];
      const runs = Array.from({ length: RUNS }, () => sides.map((side) => stage.time(side, '', [node])));
      const medians = sides.map((_, side) => median(runs.map((run) => run[side]!)));
      report(`${command.replace(' -q', '')}, Node ${version}`, ...medians);
    }
  }
  for (const sandbox of [stage.sandbox, ...stores]) sandbox.remove();
}
