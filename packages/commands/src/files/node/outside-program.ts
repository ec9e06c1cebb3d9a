import path from 'node:path';
import { about, RcsError, systemCode, systemError } from '../../base/error.js';
import { LARGEST_FILE } from '../file-system.js';

export interface ProgramRun {
  /** 0 or 1. */
  status: number;
  stdout: Uint8Array;
  /** The first input as the program left it. */
  firstInput: Uint8Array;
}

/** Runs a program, without a shell, with copies of some texts as its last arguments. Its stderr is the caller's. */
export function runOnTexts(
  [program = '', ...args]: string[],
  texts: Record<string, Uint8Array>,
  subject: string,
): ProgramRun {
  // Loaded here, since most runs never need them and start-up time counts.
  const fs = process.getBuiltinModule('node:fs');
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { TMPDIR, TMP, TEMP } = process.env;
  const parent = path.resolve(TMPDIR || TMP || TEMP || process.getBuiltinModule('node:os').tmpdir());
  const folder = about(parent, () => fs.mkdtempSync(path.join(parent, 'commav-')));
  try {
    const files = Object.entries(texts).map(([name, text]) => {
      const file = path.join(
        folder,
        name +
          path
            .extname(subject)
            .replace(/[^\w.]/g, '')
            .slice(0, 20),
      );
      about(file, () => fs.writeFileSync(file, text));
      return file;
    });
    const run = spawnSync(program, [...args, ...files], {
      stdio: ['inherit', 'pipe', 'inherit'],
      maxBuffer: LARGEST_FILE,
    });
    if (run.error) {
      const { reason } = systemError(systemCode(run.error) ?? 'EINVAL');
      throw new RcsError('program-failed', `cannot run ${program}: ${reason}`, { file: subject, cause: run.error });
    }
    if (run.status !== 0 && run.status !== 1) {
      throw new RcsError('program-failed', `${path.basename(program)} failed`, { file: subject });
    }
    return { status: run.status, stdout: run.stdout, firstInput: about(files[0]!, () => fs.readFileSync(files[0]!)) };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
