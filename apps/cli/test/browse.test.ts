import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

const modeOf = (sandbox) => fs.statSync(sandbox.path('history.html')).mode & 0o777;

test('it replaces its own page, and nothing else', () => {
  const sandbox = sandboxWith(`${BRANCHED}; rcs browse; echo '<p>Mine' >mine.html`);
  expect(sandbox.run('rcs browse')).toEqual({
    stdout: '',
    stderr: 'history.html: the whole history of 1 file, in 5 commits\n',
    status: 0,
  });
  const before = sandbox.snapshot();
  for (const name of ['mine.html', 'f,v']) {
    expect(sandbox.run(`rcs browse --output=${name}`)).toMatchObject({
      stderr: expect.stringContaining('left as it is'),
      status: 1,
    });
  }
  expect(sandbox.run('rcs browse absent')).toMatchObject({
    stderr: expect.stringContaining('absent: No such'),
    status: 1,
  });
  for (const command of ['browse --output=-', 'export --revision-map=-']) {
    expect(sandbox.run(`rcs ${command}`)).toMatchObject({
      stderr: expect.stringContaining('cannot write to standard output'),
      status: 1,
    });
  }
  expect(sandbox.snapshot()).toEqual(before);
});

test.each([
  ['true', 0o644],
  ['umask 027', 0o640],
  ['chmod 440 sub/f,v', 0o600],
  ['chmod 404 sub/f,v', 0o600],
  ['chmod 700 sub', 0o600],
  ['mkdir -m 700 hidden; mv sub hidden; mkdir sub; ln -s ../hidden/sub sub/RCS', 0o600],
])('the page is no more readable than its least readable file: %s', (change, mode) => {
  const sandbox = sandboxWith(`${BRANCHED}; mkdir sub; cp f,v sub; rcs browse; ${change}; rcs browse f sub`);
  expect(modeOf(sandbox)).toBe(mode);
});

test('past the limit it refuses, with advice', () => {
  const sandbox = sandboxWith(`${BRANCHED}; truncate -s 129M big,v`);
  expect(sandbox.run('rcs browse')).toMatchObject({
    stderr: expect.stringMatching(/at most 128; name fewer paths/),
    status: 1,
  });
  expect(sandbox.list()).toEqual(['big,v', 'f,v']);
});

test('its size follows the archives, not the texts of all revisions', () => {
  const sandbox = sandboxWith('echo a >small; ci -q -t-x small; rcs browse --output=least.html small');
  sandbox.ok(
    'head -c 150000 /dev/urandom | base64 >f; for n in 1 2 3 4 5 6; do echo $n >>f; ci -q -l -t-x -m$n f; done; rcs browse f',
  );
  const [page, least, archive] = ['history.html', 'least.html', 'f,v'].map((name) => sandbox.read(name).length);
  expect(page - least).toBeLessThan(archive * 1.1);
});
