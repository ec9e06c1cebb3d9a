// In an export, a commit that bears a person's name changes only the files that this person checked in with it.
import fs from 'node:fs';
import { nodeFileSystem } from '@commav/commands';
import { describe, expect, test } from 'vitest';
import { findCorpus, lacks } from '../support/programs.js';
import { projects } from '../support/project/generate.js';
import { exported } from '../support/project/git-stream.js';
import { build, removed } from '../support/project/index.js';
import { TestProject } from '../support/project/project.js';
import { checkProperty } from '../support/property.js';

/** The export gives some files other paths, which start with their own. */
function expectOnlyOwnFiles(project) {
  const checkIns = project.timeline();
  for (const { author, message, time, files, parents } of exported(project, { skipDamaged: true }).commits) {
    const before = parents[0]?.files ?? {};
    const changed = Object.keys({ ...before, ...files }).filter((path) => before[path] !== files[path]);
    const own = checkIns
      .filter((commit) => commit.author === author && Math.max(commit.date / 1000, 0) === time)
      .flatMap((commit) => commit.files.map(({ path }) => path));
    const others = author === 'commav' ? [] : changed.filter((path) => !own.some((each) => path.startsWith(each)));
    expect(others, `the files of others in "${message}"`).toEqual([]);
  }
}

test('in generated projects', () => checkProperty(projects(), 30, ({ project }) => expectOnlyOwnFiles(project)));

test.each([
  ['into a subdirectory', (p) => p.import('2020-03-01', 'Import', { 'lib/x': '1\n' }, 'R1')],
  ['over a local file', (p) => p.import('2020-03-01', 'Import', { a: 'theirs\n', x: '1\n' }, 'R1')],
  ['after a removal', (p) => p.commit('2020-02-01', 'Drop', { a: removed }).import('2020-03-01', 'In', { x: '' }, 'R')],
  ['with a clock that is behind', (p) => p.import('2019-01-01', 'Import', { x: '1\n' }, 'R1')],
  ['twice', (p) => p.import('2020-03-01', 'One', { x: '1\n' }, 'R1').import('2020-04-01', 'Two', { y: '1\n' }, 'R2')],
])('after an import %s', (_, importInto) => {
  const start = (p) => p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }, { author: 'bo' });
  expectOnlyOwnFiles(build((p) => importInto(start(p)), { shape: 'cvs' }));
});

const corpus = findCorpus();

describe.skipIf(lacks('COMMAV_CORPUS', corpus))('in the corpus', () => {
  const names = corpus ? fs.readdirSync(corpus).filter((name) => name.endsWith('-cvsrepos')) : [];
  test.each(names)('%s', (name) => expectOnlyOwnFiles(new TestProject(nodeFileSystem, `${corpus}/${name}`)));
});
