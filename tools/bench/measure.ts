import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { environmentFor, Sandbox } from '../support/sandbox.js';
import type { Files, Workload } from './workload.js';

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** A directory of input files, in which whole processes are timed. Their output goes to a file. */
export class Stage {
  readonly sandbox = new Sandbox();

  constructor(private readonly files: Files) {
    this.reset();
  }

  /** Undoes what a run of a workload has done. */
  prepare({ writes, output, cleanUp }: Workload): void {
    if (cleanUp) this.sandbox.ok(cleanUp, '');
    if (output) fs.rmSync(this.sandbox.path(output), { recursive: true, force: true });
    if (writes) this.reset();
  }

  /** Writes the files afresh and to disk, so that no run pays for syncing another's. */
  private reset(): void {
    for (const [name, content] of Object.entries(this.files)) {
      this.sandbox.write(name, content);
      if (name.endsWith(',v')) fs.chmodSync(this.sandbox.path(name), 0o444);
    }
    spawnSync('sync');
  }

  get inputBytes(): number {
    return Object.values(this.files).reduce((size, content) => size + content.length, 0);
  }

  /** Seconds. */
  time(command: string, bin: string, wrapper: string[] = []): number {
    const names = Object.keys(this.files);
    const lists: Record<string, string[]> = {
      FILES: names.filter((name) => !name.endsWith(',v')),
      COMMIT: command.includes('COMMIT') ? this.sandbox.read('commit').split(' ', 1) : [],
      ROOT: [this.sandbox.path('root')],
      'RCS-FILES': names.filter((name) => name.endsWith(',v')),
    };
    const [program = '', ...args] = [...wrapper, ...command.split(' ').flatMap((word) => lists[word] ?? word)];
    const [out, err] = ['.out', '.err'].map((name) => fs.openSync(this.sandbox.path(name), 'w'));
    const start = performance.now();
    const { status, error } = spawnSync(program, args, {
      cwd: this.sandbox.directory,
      env: environmentFor(bin),
      stdio: ['ignore', out, err],
    });
    const seconds = (performance.now() - start) / 1000;
    for (const descriptor of [out!, err!]) fs.closeSync(descriptor);
    const mayDiffer = /^(?:rcsdiff|merge)/.test(command) && status === 1;
    if (status !== 0 && !mayDiffer) {
      throw new Error(`${command}: ${error?.message ?? this.sandbox.read('.err').slice(-500)}`);
    }
    return seconds;
  }

  /** By GNU time. Minor page faults count the fresh memory touched, which costs more on some machines than on others. */
  memory(command: string, bin: string): { peakMiB: number; faults: number } {
    this.time(command, bin, ['/usr/bin/time', '-f', '%M %R', '-o', '.memory']);
    const [peak, faults] = this.sandbox.read('.memory').trim().split('\n').at(-1)!.split(' ').map(Number);
    return { peakMiB: Math.round(peak! / 1024), faults: faults! };
  }

  /** A digest of what the last run did, as GNU's tools see it. */
  result(check: string | undefined, gnuBin: string): string {
    const output = this.sandbox.ok(`OUT="$PWD/.out"; ${check ?? 'cat "$OUT"'}`, gnuBin);
    if (output === '') throw new Error('the check printed nothing');
    return createHash('sha256').update(output).digest('hex');
  }
}
