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

test.each([
  ['classic', 1],
  ['project', 2],
])("the README's %s commands", (_, column) => {
  const rows = [...read('README.md').matchAll(/^\|.*\| `(.*)` \| `(.*)` \|$/gm)];
  const [start, compare, record, list, print] = rows.map((row) => row[column]);
  const sandbox = sandboxWith(`echo one >notes.txt; ${start}; echo two >>notes.txt`);
  expect(sandbox.run(compare).stdout).toMatch(/^(?:> |\+)two$/m);
  expect(sandbox.ok(`${record}; ${list}`)).toContain('More');
  expect(sandbox.ok(print)).toBe('one\n');
});

test("the guide's recipe for /etc", () => {
  const [, recipe] = /## Save \/etc every night[^]*?```sh\n([^]*?)```/.exec(read('docs/guide.md'));
  const sandbox = sandboxWith('mkdir -p etc/cron.d; cd etc; echo 1 | tee hosts motd adjtime >passwd-');
  sandbox.ok(recipe.replaceAll(/(?<=[ >])\/etc/g, 'etc'));
  const nightly = sandbox.read('etc/cron.d/save-etc').replace(/^.* root /, '');
  expect(sandbox.run(`echo 2 >etc/hosts; rm etc/motd; ${nightly}${nightly}`)).toMatchObject({ status: 0, stderr: '' });
  expect(sandbox.ok('rcs timeline --oneline etc | wc -l; rcs show --name-status HEAD etc | tail -n 3')).toBe(
    '2\nA\tcron.d/save-etc\nM\thosts\nD\tmotd\n',
  );
  expect(sandbox.ok('ls etc/RCS etc/cron.d/RCS')).toBe('etc/RCS:\nhosts,v\nmotd,v\n\netc/cron.d/RCS:\nsave-etc,v\n');
});
