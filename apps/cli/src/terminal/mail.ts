import fs from 'node:fs';
import path from 'node:path';
import { encodeText, type Lock } from '@commav/format-grammar';
import { printable } from './printable.js';

/** The mail program: `COMMAV_SENDMAIL`, where an empty value means none, or else a `sendmail` in the usual places. */
export function findMailer(): string | undefined {
  const { COMMAV_SENDMAIL, PATH = '' } = process.env;
  if (COMMAV_SENDMAIL !== undefined) return COMMAV_SENDMAIL || undefined;
  const directories = [...PATH.split(path.delimiter), '/usr/sbin', '/usr/lib'].filter((directory) =>
    path.isAbsolute(directory),
  );
  return directories.map((directory) => path.join(directory, 'sendmail')).find((file) => fs.existsSync(file));
}

/** A login comes from the file, and to a mailer `-x` would be an option, `|x` a command and `x@y` another host. */
export function isLocalAddress(login: string): boolean {
  return /^\w[\w.+-]*$/.test(login);
}

/** Tells a user that their lock has been broken. False if the mailer failed. */
export function mailBrokenLock(
  mailer: string,
  lock: Lock,
  rcsFile: string,
  breaker: string,
  reason: Uint8Array,
): boolean {
  const file = printable(path.resolve(rcsFile));
  const text =
    `To: ${lock.login}\nSubject: Broken lock on ${path.basename(file).replace(/[^ -~]/g, '?')}\n\n` +
    `Your lock on revision ${lock.revision} of file ${file}\nhas been broken by ${breaker} for the following reason:\n`;
  const input = Buffer.concat([encodeText(text), reason, encodeText('\n')]);
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync(mailer, ['-oi', lock.login], { input, stdio: ['pipe', 'ignore', 'inherit'] }).status === 0;
}
