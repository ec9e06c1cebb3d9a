// What `npm start` plays: real commands, in a temporary directory.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { OUR_BIN } from '../support/programs.js';

const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-tour-'));
const notes = path.join(directory, 'notes.txt');

function heading(text: string): void {
  fs.writeSync(1, `\n# ${text}\n`);
}

function run(command: string, ...args: string[]): void {
  fs.writeSync(1, `$ ${[command, ...args].map((word) => (word.includes(' ') ? `'${word}'` : word)).join(' ')}\n`);
  const { status } = spawnSync(process.execPath, [path.join(OUR_BIN, command), ...args], {
    cwd: directory,
    stdio: ['ignore', 1, 1],
  });
  const meansDifferences = command === 'rcsdiff' && status === 1;
  if (status !== 0 && !meansDifferences) throw new Error(`${command} failed`);
}

try {
  heading('Put a file under version control, and keep it locked for editing.');
  fs.mkdirSync(path.join(directory, 'RCS'));
  fs.writeFileSync(notes, '$Id$\nBuy milk.\n');
  run('ci', '-l', '-t-Things to do', 'notes.txt');

  heading('Add a line, look at the change, and check it in.');
  fs.appendFileSync(notes, 'Water the plants.\n');
  run('rcsdiff', '-q', '-u', 'notes.txt');
  run('ci', '-u', '-mRemember the plants', 'notes.txt');

  heading('Read the history.');
  run('rlog', 'notes.txt');

  heading('Get the first revision back.');
  run('co', '-p1.1', 'notes.txt');

  heading('Now try your own files: npm start -- rlog FILE');
} finally {
  fs.rmSync(directory, { recursive: true, force: true });
}
