// The guide's recipes for working with others and on branches, run as they stand, with GNU RCS as the judge.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findGnuBin, lacks, ROOT } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const GNU_BIN = findGnuBin();
const guide = fs.readFileSync(path.join(ROOT, 'docs/guide.md'), 'utf8');
const recipe = (heading) => `set -e\n${/```sh\n([^]*?)```/.exec(guide.slice(guide.indexOf(`## ${heading}\n`)))[1]}`;

test.skipIf(lacks('GNU RCS', GNU_BIN))('Work with others', () => {
  const sandbox = sandboxWith('mkdir -p book/RCS; cd book; echo Once. >chapter2; rcs save -q --all -m Start');
  sandbox.ok(recipe('Work with others').replace('/srv/book', '../book'));
  expect(sandbox.ok('co -q -p book/chapter2', GNU_BIN)).toBe('Once.\nThe end.\n');
});

test.skipIf(lacks('GNU RCS', GNU_BIN))('Fix an old release', () => {
  const sandbox = sandboxWith(`mkdir RCS; seq 3 >NEWS; rcs save -q --all -m Start; rcs tag -q REL_1
    sed -i 1s/.*/Feature./ NEWS; rcs save -q -m Feature`);
  sandbox.ok(recipe('Fix an old release'));
  expect(sandbox.ok('co -q -p -rMAINT NEWS', GNU_BIN)).toBe('1\n2\n3\nFixed.\n');
  expect(sandbox.ok('co -q -p -rREL_2 NEWS', GNU_BIN)).toBe('Feature.\n2\n3\n');
  expect(sandbox.ok('co -q -p NEWS', GNU_BIN)).toBe('Feature.\n2\n3\nFixed.\n');
});
