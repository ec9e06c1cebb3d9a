import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { OUR_BIN } from './programs.js';

/** Strings hold one byte a character, so that any output compares exactly. */
export interface Outcome {
  stdout: string;
  stderr: string;
  status: number | null;
}

/** A file that differs between two of a sandbox's snapshots. It is undefined in the one that lacks it. */
export interface FileChange {
  name: string;
  before: string | undefined;
  after: string | undefined;
}

export function changesBetween(before: Record<string, string>, after: Record<string, string>): FileChange[] {
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])].sort();
  return names.flatMap((name) =>
    before[name] === after[name] ? [] : { name, before: before[name], after: after[name] },
  );
}

/** A fixed user, zone and locale, and no way to send mail. */
export function environmentFor(bin: string): NodeJS.ProcessEnv {
  const directories = [bin, path.dirname(process.execPath), '/usr/local/bin', '/usr/bin', '/bin'];
  return {
    PATH: directories.join(path.delimiter),
    LOGNAME: 'al',
    USER: 'al',
    TZ: 'America/Los_Angeles',
    LANG: 'C.UTF-8',
    COMMAV_SENDMAIL: '',
    GIT_CONFIG_GLOBAL: os.devNull,
  };
}

/** Like `cp -pPR`, without the cost of starting it. Names are bytes, since some are not UTF-8. */
function copyContents(from: Buffer, to: Buffer): void {
  for (const name of fs.readdirSync(from, 'buffer')) {
    const [source, target] = [from, to].map((each) => Buffer.concat([each, Buffer.from('/'), name])) as [
      Buffer,
      Buffer,
    ];
    const stats = fs.lstatSync(source);
    if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source, 'buffer'), target);
    else if (stats.isFile()) fs.copyFileSync(source, target);
    else {
      fs.mkdirSync(target);
      copyContents(source, target);
    }
    fs.lchownSync(target, stats.uid, stats.gid);
    if (!stats.isSymbolicLink()) fs.chmodSync(target, stats.mode);
    fs.lutimesSync(target, stats.atimeMs / 1000, String(stats.mtimeMs / 1000));
  }
}

/** A temporary directory in which shell commands run with one implementation first on PATH. */
export class Sandbox {
  readonly directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'commav-test-')));

  constructor(readonly bin = OUR_BIN) {}

  path(name: string): string {
    return path.join(this.directory, name);
  }

  run(script: string, bin = this.bin): Outcome {
    const { stdout, stderr, status } = spawnSync('/bin/sh', ['-c', `umask 022; ${script}`], {
      cwd: this.directory,
      // A script may change Git's global settings, and Git, run by root, would replace the null device itself.
      env: { ...environmentFor(bin), HOME: this.directory, GIT_CONFIG_GLOBAL: this.path('.gitconfig') },
      input: '',
      encoding: 'latin1',
      maxBuffer: 1 << 29,
      timeout: 500_000,
    });
    return { stdout, stderr, status };
  }

  /** Runs commands that must all succeed, and gives their stdout. */
  ok(script: string, bin = this.bin): string {
    const { stdout, stderr, status } = this.run(`set -e; ${script}`, bin);
    if (status !== 0) throw new Error(`exit ${status} from: ${script}\n${stderr}${stdout.slice(-2000)}`);
    return stdout;
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'latin1');
  }

  write(name: string, content: string | Uint8Array): void {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.rmSync(this.path(name), { force: true });
    fs.writeFileSync(this.path(name), content, 'latin1');
  }

  /** The names of all that is not a directory, sorted. */
  list(): string[] {
    const names = fs.readdirSync(this.directory, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => !fs.lstatSync(this.path(name)).isDirectory()).sort();
  }

  /** Each file's permissions and bytes, or a link's target. */
  snapshot(): Record<string, string> {
    const describe = (name: string): string => {
      const stats = fs.lstatSync(this.path(name));
      if (stats.isSymbolicLink()) return `link to ${fs.readlinkSync(this.path(name))}`;
      return `${(stats.mode & 0o7777).toString(8)}\n${stats.isFile() ? this.read(name) : ''}`;
    };
    return Object.fromEntries(this.list().map((name) => [name, describe(name)]));
  }

  copyFrom(other: Sandbox): void {
    for (const name of fs.readdirSync(this.directory)) fs.rmSync(this.path(name), { recursive: true });
    copyContents(Buffer.from(other.directory), Buffer.from(this.directory));
  }

  remove(): void {
    fs.rmSync(this.directory, { recursive: true, force: true });
  }
}
