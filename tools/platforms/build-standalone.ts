// npm run standalone [-- --target=TARGET]...
import path from 'node:path';
import { ROOT, STANDALONE_BIN } from '../support/programs.js';
import { buildArchive, SIGNING_ADVICE } from './archive.js';
import { buildExecutable, HOST, TARGETS } from './standalone.js';

const given = process.argv.slice(2).map((argument) => argument.replace(/^--target=/, '').replace('arm64', 'aarch64'));
const targets = given.length > 0 ? given : [HOST];
const unknown = [HOST, ...targets].find((target) => !TARGETS.includes(target));
if (unknown) {
  console.error(`standalone: ${unknown}: not one of ${TARGETS.map((target) => `--target=${target}`).join(' ')}`);
  process.exit(2);
}

for (const target of targets) {
  const directory = path.dirname(STANDALONE_BIN) + (target === HOST ? '' : `-${target}`);
  buildExecutable(path.join(directory, 'bin'), target);
  console.log(path.relative(ROOT, buildArchive(directory, target)));
  if (target.startsWith('darwin') && process.platform !== 'darwin') console.error(SIGNING_ADVICE);
}
