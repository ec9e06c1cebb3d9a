// The page's model gives the answers of the commands, on generated projects, on those that the real cvs makes, and on those of the corpus.
import fs from 'node:fs';
import { blame, cat, memoryFileSystem, nodeFileSystem, snapshot } from '@commav/commands';
import { decodeText } from '@commav/format-grammar';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayOf, momentOf } from '../../apps/browse/src/page/format.js';
import { absenceOf } from '../../apps/browse/src/page/model/absent-files.js';
import {
  changedBetween,
  changedBy,
  changeOf,
  correctedCounts,
  countLines,
} from '../../apps/browse/src/page/model/changes.js';
import { commitsBetween, matching, touching } from '../../apps/browse/src/page/model/commits.js';
import { Difference } from '../../apps/browse/src/page/model/diff-rows.js';
import { patchOf, zipOf } from '../../apps/browse/src/page/model/downloads.js';
import { historyOf } from '../../apps/browse/src/page/model/history.js';
import { sideOf, storedFile } from '../../apps/browse/src/page/model/operations.js';
import { stateAt } from '../../apps/browse/src/page/model/points.js';
import { TRUNK } from '../../apps/browse/src/page/model/project.js';
import { Text } from '../../apps/browse/src/page/model/text.js';
import { markIn } from '../../apps/browse/src/page/model/traced-line.js';
import { CvsProject } from '../conformance/cvs-project.js';
import { CVS_WITH_IMPORTS } from '../support/cvs-imports.js';
import { findCorpus, findOnPath, lacks } from '../support/programs.js';
import { projects } from '../support/project/generate.js';
import { build, removed, SHAPES } from '../support/project/index.js';
import { downloaded, pageOf } from '../support/project/page.js';
import { TestProject } from '../support/project/project.js';
import { checkProperty } from '../support/property.js';
import { Random, rounds } from '../support/random.js';
import { sandboxWith } from '../support/testing.js';
import { allPointsOf, daysOf, pick } from './points.js';

const [MOST_LINES, MOST_FILES] = [15, 8];

const idsOf = (commits) => commits.map(({ id }) => id);
const revisionsOf = ({ file, from, to }) => ({ path: file.packed.path, from: from?.revision, to: to?.revision });
const sameFields = ({ path, from, to }) => ({ path, from, to });

/** A project and its page, with a check for each thing that both can be asked. */
class Pair {
  constructor(project, paths = ['.']) {
    this.project = project;
    this.paths = paths;
    this.page = pageOf(project, paths);
  }

  async stateAt(point, path) {
    const state = await stateAt(this.page, point, path);
    expect(state, `the page at ${point}`).toBeTypeOf('object');
    return state;
  }

  /** `path` is a place in the page, and `paths` the same for the commands. */
  async expectSameZip(at, path = '', paths = path ? [path] : this.paths) {
    const output = memoryFileSystem();
    const { create, rename, link, remove } = output;
    const options = { ...this.project.options, fs: { ...this.project.fs, create, rename, link, remove }, at };
    await snapshot(paths, 'page.zip', options);
    const download = zipOf(this.page, await this.stateAt(at, path), path);
    const zip = await downloaded(download);
    if (download.warnings.some((warning) => warning.includes('$Header$'))) return this.expectSameButLocations(at);
    expect(zip.toString('latin1'), `the zip at ${at}`).toBe(Buffer.from(output.get('page.zip')).toString('latin1'));
  }

  async expectSameButLocations(at) {
    const { revisions, keywordName } = await this.stateAt(at);
    const files = await this.project.filesAt(at);
    const masked = (text) => text.replace(/(\$(?:Header|Source): )\S*\//g, '$1');
    expect([...revisions.keys()].map(({ path }) => path)).toEqual(Object.keys(files));
    for (const [file, revision] of revisions) {
      const { bytes } = (await storedFile(file)).snapshot(revision, keywordName);
      expect(masked(decodeText(bytes)), `${file.path} at ${at}`).toBe(masked(files[file.path]));
    }
  }

  async expectSameComparison(from, to, path = '', paths = path ? [path] : this.paths) {
    const { project, page } = this;
    const [before, after] = [await this.stateAt(from, path), await this.stateAt(to, path)];
    const [what, range] = [`from ${from} to ${to}`, { from, to, paths }];
    const commits = touching(page, commitsBetween(page, before.commit, after.commit), path);
    expect(idsOf(commits), `the commits ${what}`).toEqual(idsOf(project.timeline(range)));

    const changes = changedBetween(page.filesUnder(path), before, after);
    const sizes = await Promise.all(changes.map((change) => countLines(change).catch(() => 'damaged')));
    expect(
      sizes.filter((size) => size !== 'same' && size !== 'damaged'),
      `the counts ${what}`,
    ).toEqual(project.changes({ ...range, stat: true }).map(({ lines }) => lines ?? 'binary'));
    const patch = await downloaded(patchOf(changes, path));
    expect(decodeText(patch), `the patch ${what}`).toBe(project.patch({ ...range, text: true }));
  }

  async expectSameCommit(point) {
    const { commit } = await this.stateAt(point);
    if (!commit) return expect(() => this.project.show(point)).toThrow('there is no commit');
    const { id, files } = this.project.show(point);
    expect(commit.id, `the commit at ${point}`).toBe(id);
    expect((await changedBy(this.page, commit)).map(revisionsOf), `the files of ${point}`).toEqual(
      files.map(sameFields),
    );
  }

  /** A file's own views compare each revision with what its commit does, and its blame is that of `rcs blame`. */
  async expectSameFileViews() {
    const { project, page } = this;
    for (const file of page.files.filter(({ isDamaged, packed }) => !isDamaged && !packed.isTwin)) {
      const history = await historyOf(file);
      const counts = await correctedCounts(history);
      for (const [revision, commit] of file.commitOf) {
        const shown = project.show(commit.id, { stat: counts.has(revision) }).files;
        const { from, to, lines } = shown.find(({ rcsFile }) => rcsFile === file.packed.rcsFile);
        expect(history.previousOf(revision), `the text before ${file.path} ${revision}`).toBe(from);
        if (counts.has(revision)) expect(counts.get(revision), `the counts of ${file.path} ${revision}`).toEqual(lines);
        if (to) await this.expectSameBlame(history, revision);
      }
    }
  }

  /** A file that is absent has the last text that `rcs cat` names, where the file itself tells of its removal. */
  async expectSameLastTexts(at) {
    const state = await this.stateAt(at);
    for (const file of this.page.files
      .filter(({ isDamaged, packed }) => !isDamaged && !packed.isTwin)
      .slice(0, MOST_FILES)) {
      const { lastText } = absenceOf(this.page, state, file) ?? {};
      if (!lastText || file.packed.twin !== undefined) continue;
      const said = await (async () => cat(file.packed.rcsFile, { ...this.project.options, at }))().catch(String);
      const expected = at === 'HEAD' || said.includes('it was removed') ? `--at=${lastText} gives` : 'gives';
      expect(said, `${file.path} at ${at}`).toContain(`${expected} its last text`);
    }
  }

  /** Each line leads to a change of its origin's commit that shows this very line as added. */
  async expectSameBlame(history, revision) {
    const { file } = history;
    const { text, origins } = await (await storedFile(file)).blame(revision);
    const expected = await blame(file.packed.rcsFile, { ...this.project.options, revision, keywordMode: 'o' });
    expect(origins, `the blame of ${file.path} ${revision}`).toEqual(expected.origins);
    const lines = new Text(text);
    const bare = (line) => line.replace(/\$(\w+):[^$]*\$/g, '$$$1$$').replace(/(?<=\$Log\$).*/, '');
    for (const [line, origin] of lines.isBinary ? [] : [...origins.entries()].slice(0, MOST_LINES)) {
      const change = file.commitOf.get(origin.revision)?.changes.find((each) => this.page.files[each.file] === file);
      if (!change || change.kind === 'removed') continue;
      const changed = changeOf(file, history.previousOf(change.revision), change.revision);
      const [{ from, to }, mark] = [changed, await markIn(history, changed, { via: `${revision}:${line + 1}` })];
      const [before, after] = [await sideOf(from), await sideOf(to)].map((side) => new Text(side?.text ?? Buffer.of()));
      if (before.isBinary || after.isBinary) continue;
      const rows = new Difference(before, after, false, mark).rows(true, new Map());
      expect(
        {
          text: bare(after.line(mark.line)),
          row: rows.find((row) => row.after === mark.line)?.kind,
        },
        `line ${line + 1} of ${file.path} ${revision}`,
      ).toEqual({ text: bare(lines.line(line)), row: 'changed' });
    }
  }

  /** At the tip, at every symbol, and at some dates and ids. */
  async expectSameEverywhere(mostDates) {
    const { symbols, timeline } = this.page;
    this.expectSameTimelines();
    const listed = this.project.tags().map(({ name }) => name);
    const days = [...new Set(timeline.map(({ time }) => momentOf(time)))].slice(0, mostDates);
    const onBranches = [...symbols.values()].filter(({ kind, files }) => kind === 'branch' && files);
    const dated = onBranches.flatMap((branch) => days.map((day) => `${branch.name}@${day}`));
    const ids = idsOf(timeline).slice(0, mostDates);
    for (const point of new Set(['HEAD', ...listed, ...symbols.keys(), ...days, ...dated, ...ids])) {
      await this.expectSameZip(point);
      await this.expectSameCommit(point);
      await this.expectSameComparison(point, 'HEAD');
    }
    await this.expectSameFileViews();
  }

  expectSameTimelines() {
    const { project, page } = this;
    expect(idsOf(page.timeline), 'the timeline').toEqual(idsOf(project.timeline()));
    for (const name of page.branches.keys()) {
      const branch = name === TRUNK ? 'trunk' : page.symbols.get(name).storedName;
      expect(idsOf(matching(page, page.timeline, { branch: name })), `the timeline of ${branch}`).toEqual(
        idsOf(project.timeline({ branch })),
      );
    }
  }
}

test('it lists the same commits, also of one branch', () =>
  checkProperty(projects(), 40, ({ project }) => new Pair(project).expectSameTimelines()));

test('at any point it has the same commit, and the same zip byte for byte', () =>
  checkProperty(projects(), 20, async (generated) => {
    const pair = new Pair(generated.project);
    for (const point of allPointsOf(generated)) {
      await pair.expectSameZip(point);
      await pair.expectSameCommit(point);
      await pair.expectSameLastTexts(point);
    }
  }));

test('that holds for a branch at any date, also before it forked', () =>
  checkProperty(projects(), 15, async (generated) => {
    const pair = new Pair(generated.project);
    for (const name of Object.keys(generated.named).filter((each) => each.startsWith('BRANCH'))) {
      for (const day of daysOf(generated)) await pair.expectSameZip(`${name}@${day}`);
    }
  }));

test('it takes each date in the forms in which it shows it', () =>
  checkProperty(projects(), 10, async ({ project }) => {
    const pair = new Pair(project);
    for (const { id, time } of pair.page.lineOf(pair.page.trunk)) {
      for (const shown of [dayOf(time), momentOf(time), `${momentOf(time)} UTC`]) {
        expect((await pair.stateAt(shown)).commit.id, shown).toBe(id);
      }
    }
  }));

test('it compares any two points alike, in the whole project, a directory or a file', () =>
  checkProperty(
    fc.tuple(projects(), fc.nat(), fc.nat(), fc.constantFrom('', '', 'lib', 'lib/a.c')),
    80,
    async ([generated, first, second, path]) => {
      const [from, to] = [first, second].map((number) => pick(allPointsOf(generated), number));
      const pair = new Pair(generated.project);
      await pair.expectSameComparison(from, to, path);
      await pair.expectSameZip(to, path);
    },
  ));

test("a file's changes and blame are those of its commits", () =>
  checkProperty(projects(), 20, ({ project }) => new Pair(project).expectSameFileViews()));

describe.each(SHAPES)('in the %s shape', (shape) => {
  const KEYWORDS = '$Name$ $Id$ $CVSHeader$ $Own$\n# $Log$\n';
  const project = build(
    (p) => {
      const texts = { 'd/text': KEYWORDS, binary: `\0${KEYWORDS}`, gone: KEYWORDS, '.git/config': '' };
      p.commit('2020-01-01', 'Start', { ...texts, run: '', secret: '', 'caf\udce9': '', café: '' }).tag('V1');
      p.branch('FIX').commit('2020-03-01', 'Fix', { 'd/text': `${KEYWORDS}fixed\n` });
      p.commit('2020-02-01', 'Drop', { gone: removed, 'd/text': '$Name$\n', '.git/config': 'x\n' }).tag('V\udce9');
      p.history('run').mode = 0o555;
      p.history('secret').mode = 0o400;
    },
    { shape },
  );
  if (shape === 'cvs') project.write({ '../CVSROOT/config': 'LocalKeyword=Own=CVSHeader\n' });

  test.each(['trunk', 'V1', 'V\udce9', 'FIX', 'FIX@2020-02', '2020-01', 'FIX^'])(
    'keywords, modes and names agree at %s',
    async (point) => {
      for (const paths of [['.'], ['d'], ['..']]) await new Pair(project, paths).expectSameZip(point);
      await new Pair(project).expectSameZip(point, 'd');
      await new Pair(project).expectSameComparison('V1', point);
    },
  );

  test.each(['1.1', '1.2~1', 'first', 'latest', 'FIX.1', 'V1+'])('for one file, %s is a point too', async (point) => {
    const pair = new Pair(project);
    await pair.expectSameZip(point, 'd/text');
    await pair.expectSameComparison('1.1', point, 'd/text');
    expect(await stateAt(pair.page, point)).toContain('differs from file to file');
  });
});

test.each(['V1', 'V2', 'FIX', '2020-01', 'HEAD~1', 'FIX~0'])(
  'a damaged file is left out alike at %s',
  async (point) => {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('V1');
      p.commit('2020-02-01', 'Grow', { a: '2\n', b: '2\n' }).tag('V2');
      p.branch('FIX').commit('2020-03-01', 'Fix', { a: 'fixed\n' });
    }).replace('RCS/a,v', /@d1 1(?=\na1 1\n1\n)/, '@d9 1');
    const pair = new Pair(project);
    expect(pair.page.files[0].isDamaged).toBe(true);
    await pair.expectSameZip(point);
    await pair.expectSameComparison(point, 'HEAD');
  },
);

test('a path goes to the same history where a file has a twin in the Attic', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'live\n' }), { shape: 'cvs' });
  project.write({ 'Attic/a,v': project.read('a,v').replace('live', 'hidden') });
  await new Pair(project).expectSameZip('attic-twins');
  await new Pair(project).expectSameComparison('trunk', 'attic-twins');
});

test('a damaged twin in the Attic stays hidden', async () => {
  const project = build(
    (p) => p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Go on', { a: '2\n' }).tag('V2'),
    {
      shape: 'cvs',
    },
  );
  const pair = new Pair(project.write({ 'Attic/a,v': project.read('a,v').replace('@d1 1', '@d9 1') }));
  expect(pair.page.files.map(({ isDamaged }) => isDamaged)).toEqual([false, true]);
  const { revisions, unknown } = await pair.stateAt('V2');
  expect([...revisions.keys(), ...unknown.keys()].map(({ path }) => path)).toEqual(['a']);
});

test('both copies that an import makes of a file belong to its commit', async () => {
  const pair = new Pair(build((p) => p.import('2020-01-01', 'Import', { a: '1', b: '1' }, 'R1'), { shape: 'cvs' }));
  for (const revision of ['1.1', '1.1.1.1']) {
    expect((await pair.stateAt(revision, 'b')).commit?.id).toBe(pair.project.show(revision, { paths: ['b'] }).id);
  }
});

test('the zip does not tell where the project lies, and it says so', async () => {
  const { page } = new Pair(build((p) => p.commit('2020-01-01', 'Start', { a: '$Source$', b: '$Source$' })));
  const download = zipOf(page, await stateAt(page), '');
  await downloaded(download);
  expect(decodeText((await storedFile(page.files[0])).snapshot('1.1').bytes)).toBe('$Source: /RCS/a,v $');
  expect(download.warnings).toEqual([expect.stringContaining('do not tell where')]);
});

describe.skipIf(lacks('cvs and faketime', findOnPath('cvs') && findOnPath('faketime')))('where the real cvs', () => {
  const pairIn = (sandbox) => new Pair(new TestProject(nodeFileSystem, sandbox.path('root/m')));

  test('has imported twice and added files on a branch', async () => {
    const sandbox = sandboxWith(CVS_WITH_IMPORTS);
    const pair = pairIn(sandbox);
    await pair.expectSameEverywhere(Infinity);
    for (const point of ['HEAD', '2005-01', ...pair.page.symbols.keys()]) await pair.expectSameLastTexts(point);

    const [ours, fromGit] = [
      `rcs blame --json root/m/lib/edited,v`,
      `rcs export -q --into=git root/m; git -C git blame --line-porcelain lib/edited | sed -n 's/^author-time //p'`,
    ].map((script) => sandbox.ok(script));
    const days = JSON.parse(ours)[0].lines.map(({ date }) => date.slice(0, 10));
    const daysInGit = fromGit
      .trim()
      .split('\n')
      .map((time) => dayOf(Number(time)));
    // In Git the second line, which is `$Id$`, changes with every revision.
    expect(days.toSpliced(1, 1)).toEqual(daysInGit.toSpliced(1, 1));
  });

  test.each(Array.from({ length: rounds(1) }, (_, index) => index + 1))(
    'is driven at random, seed %i',
    async (seed) => {
      const sandbox = sandboxWith();
      const project = new CvsProject(sandbox, new Random(seed));
      for (let step = 0; step < 12; step++) project.act();
      await pairIn(sandbox).expectSameEverywhere(3);
    },
  );
});

const corpus = findCorpus();

describe.skipIf(lacks('COMMAV_CORPUS', corpus))('in the corpus', () => {
  const names = corpus ? fs.readdirSync(corpus).filter((name) => name.endsWith('-cvsrepos')) : [];
  test.each(names)('%s', (name) =>
    new Pair(new TestProject(nodeFileSystem, `${corpus}/${name}`)).expectSameEverywhere(3),
  );
});
