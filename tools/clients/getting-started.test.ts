// Runs the commands of docs/getting-started.md and of the README's first screen. `...` stands for any lines.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const ARCHIVE = `mkdir archive; cd archive; echo 'start_driver();' >main.c; echo old >driver.c
  ci -q -l -t-x -d'2020-01-01 12:00' -mStart -nV1_9 main.c driver.c; echo 'run();' >main.c; echo new >NEWS
  ci -q -t-x -d'2020-03-01 12:00' -m'Drop the old driver' -nV2_0 main.c NEWS -f -sdead -nGONE driver.c; rcs -q -nGONE -nV2_0 driver.c`;

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const [, tracking, inheriting] = read('docs/getting-started.md').split(/^## /m);

test.each([
  ['tracking some files', tracking, ''],
  ['looking into an archive', inheriting, ARCHIVE],
  ['the README', read('README.md'), 'echo one >notes.txt'],
])('%s', (_, text, setUp) => {
  const sandbox = sandboxWith(setUp);
  const steps = [...text.matchAll(/```console\n([^]*?)```/g)].flatMap(([, block]) => block.split(/^\$ /m).slice(1));
  expect(steps.length).toBeGreaterThanOrEqual(5);
  for (const step of steps) {
    const [, command, promised] = /^(.*)\n([^]*)/.exec(step);
    const pattern = promised.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('\\.\\.\\.\n', '[^]*');
    const output = sandbox.ok(command);
    if (promised) expect(output, command).toMatch(new RegExp(`^${pattern}$`));
  }
});
