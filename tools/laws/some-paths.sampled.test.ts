// Asking about some paths equals asking about all of them and then filtering.
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PATHS, projects } from '../support/project/generate.js';
import { build } from '../support/project/index.js';
import { checkSample } from '../support/property.js';
import { allPointsOf, pick } from './points.js';

const DIRECTORIES = ['lib', 'lib/deep', 'doc'];

/** Some paths of a project, and what relates the answers about them to the answers about all. */
class Part {
  constructor(project, paths) {
    this.project = project;
    this.paths = paths;
    const directories = paths.map((each) => (DIRECTORIES.includes(each) ? each : path.posix.dirname(each)));
    this.top = ['lib/deep', 'lib', 'doc'].find((top) => directories.every((each) => `${each}/`.startsWith(`${top}/`)));
  }

  has(file) {
    return this.paths.some((named) => `${file}/`.startsWith(`${named}/`));
  }

  /** Those of the whole project's results that are about the part, by the paths that they have there. */
  filter(results) {
    const fromTop = (file) => path.posix.relative(this.top ?? '', file);
    return results
      .filter((result) => this.has(result.path))
      .map((result) => ({ ...result, path: fromTop(result.path) }));
  }

  async expectSameAt(point, other = 'trunk') {
    const { project, paths } = this;
    const listed = (files) => Object.entries(files).map(([file, text]) => ({ path: file, text }));
    expect(listed(await project.filesAt(point, { paths })), `snapshot at ${point}`).toEqual(
      this.filter(listed(await project.filesAt(point))),
    );
    expect(project.grep('o', { at: point, paths }), `grep at ${point}`).toEqual(
      this.filter(project.grep('o', { at: point })),
    );
    const between = { from: point, to: other, stat: true };
    expect(project.changes({ ...between, paths }), `changes from ${point} to ${other}`).toEqual(
      this.filter(project.changes(between)),
    );
  }
}

/** Those of the wanted paths that a project has. */
function partOf({ project }, wanted) {
  const files = project.readTimeline().files;
  const paths = wanted.filter((name) => files.some((file) => `${file.path}/`.startsWith(`${name}/`)));
  fc.pre(paths.length > 0);
  return new Part(project, paths);
}

const wantedPaths = fc.subarray([...DIRECTORIES, ...PATHS], { minLength: 1, maxLength: 3 });

test('for snapshot, grep and changes at any point', () =>
  checkSample(fc.tuple(projects(), wantedPaths, fc.nat(), fc.nat()), 100, ([generated, wanted, first, second]) => {
    const part = partOf(generated, wanted);
    const points = allPointsOf(generated);
    return part.expectSameAt(pick(points, first), pick(points, second));
  }));

test('for the timeline, the search through all history, and status', () =>
  checkSample(fc.tuple(projects(), wantedPaths), 60, async ([generated, wanted]) => {
    const part = partOf(generated, wanted);
    const { project, paths } = part;
    // Which tags a commit bears depends on which files are looked at.
    const withoutTags = (commit) => ({ ...commit, tags: undefined });
    const touching = project.timeline().map((commit) => ({ ...commit, files: part.filter(commit.files) }));
    expect(project.timeline({ paths }).map(withoutTags), 'timeline').toEqual(
      touching.filter(({ files }) => files.length > 0).map(withoutTags),
    );
    expect(project.grep('o', { paths }), 'grep').toEqual(part.filter(project.grep('o')));
    const isInPart = ({ workingFile }) => part.has(workingFile);
    expect(new Set(await project.status({ paths })), 'status').toEqual(
      new Set((await project.status()).filter(isInPart)),
    );
  }));

test('for the files that each tag and branch holds', () =>
  checkSample(fc.tuple(projects(), wantedPaths), 40, ([generated, wanted]) => {
    const part = partOf(generated, wanted);
    const counts = Object.fromEntries(part.project.tags({ paths: part.paths }).map(({ name, files }) => [name, files]));
    for (const [name, files] of Object.entries(generated.named).filter(([each]) => each !== 'trunk')) {
      expect(counts[name] ?? 0, name).toBe(Object.keys(files).filter((file) => part.has(file)).length);
    }
  }));

test('for the commits between two points, and for one commit', () =>
  checkSample(fc.tuple(projects(), wantedPaths, fc.nat(), fc.nat()), 60, ([generated, wanted, first, second]) => {
    const part = partOf(generated, wanted);
    const { project, paths } = part;
    const [from, to] = [first, second].map((number) => pick(allPointsOf(generated), number));
    const touching = project.timeline({ from, to }).filter(({ files }) => part.filter(files).length > 0);
    expect(
      project.timeline({ from, to, paths }).map(({ id }) => id),
      `${from} to ${to}`,
    ).toEqual(touching.map(({ id }) => id));
    fc.pre(!to.startsWith('2019'));
    const whole = project.show(to);
    expect(project.show(to, { paths }), `show ${to}`).toEqual({ ...whole, files: part.filter(whole.files) });
  }));

test('for a tag whose name looks like a date', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'One', { README: '' }).tag('DEC2020').commit('2020-06-01', 'Two', { 'main.c': '' }),
  );
  return new Part(project, ['main.c']).expectSameAt('DEC2020');
});
