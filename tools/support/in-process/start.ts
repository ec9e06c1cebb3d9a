// Lets the tests' shell scripts run our commands without starting Node for each.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import manifest from '../../../apps/cli/package.json' with { type: 'json' };
import { OUR_BIN, ROOT } from '../programs.js';

export const SERVER_BUNDLE = path.join(ROOT, 'node_modules/.cache/test-server.mjs');

/** Another platform is tested by its own executables. So is a system that lacks what the client needs. */
export const RUNS_IN_PROCESS =
  !process.env.COMMAV_PLATFORM && process.platform === 'linux' && fs.existsSync('/usr/bin/perl');

const started = new Map<string, string>();

function startServer(libraryOptions: string): string {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-server-'));
  const inHome = (name: string): string => path.join(home, name);
  fs.chmodSync(home, 0o755);
  fs.mkdirSync(inHome('bin'));
  fs.copyFileSync(path.join(import.meta.dirname, 'client.pl'), inHome('client'));
  for (const name of Object.keys(manifest.bin)) fs.symlinkSync('../client', inHome(`bin/${name}`));
  fs.symlinkSync(OUR_BIN, inHome('real'));
  fs.writeFileSync(inHome('lock'), '');
  execFileSync('mkfifo', ['requests', 'orders'], { cwd: home });
  // This descriptor is never closed, so the server sees the end of its requests just when this process ends.
  fs.openSync(inHome('requests'), 'r+');
  const pipes = [fs.openSync(inHome('requests'), 'r'), fs.openSync(inHome('orders'), 'r+')];
  spawn(process.execPath, [SERVER_BUNDLE, home, libraryOptions], {
    stdio: ['ignore', 'ignore', 'inherit', ...pipes],
    env: {},
  }).unref();
  for (const pipe of pipes) fs.closeSync(pipe);
  return inHome('bin');
}

/** A directory of the nine commands, all served by one process. `libraryOptions` go into every library call. */
export function inProcessBin(libraryOptions: object = {}): string {
  if (!RUNS_IN_PROCESS) return OUR_BIN;
  const key = JSON.stringify(libraryOptions);
  if (!started.has(key)) started.set(key, startServer(key));
  return started.get(key)!;
}
