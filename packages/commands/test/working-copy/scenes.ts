// A file that several people work on, for the tests of the working copy.
import { posix } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import { Context } from '../../src/archive/context.js';
import { administer, checkIn, statusSummary } from '../../src/index.js';
import { Scope } from '../../src/project/scope/scope.js';
import { entriesOf as entriesInGroups } from '../../src/working-copy/record/format.js';
import { WorkingCopy } from '../../src/working-copy/working-copy.js';

/** Nine lines, of which those with the given numbers are replaced. */
export function text(changes = {}) {
  return Array.from({ length: 9 }, (_, index) => `${changes[index + 1] ?? `line ${index + 1}`}\n`).join('');
}

/** Revision 1.1 of `f`, by `al`. There is no record. */
export function oneRevision({ first = text(), header = {}, ...options } = {}) {
  return build(
    (p) => Object.assign(p.commit('2020-01-01', 'Start', { f: first }).history('f').header, header),
    options,
  );
}

/** The same, after a save that has stored nothing and has written the record. */
export async function recorded(options = undefined) {
  const project = oneRevision(options);
  await project.save();
  return project;
}

/** Adds a revision as `ci` does, without touching the working file or the record. */
export async function checkInAs(user, project, content, options = {}) {
  const quiet = { ...project.options, user, onEvent: undefined };
  await checkIn('f', { ...quiet, content, takeLock: true, force: true, message: 'Check in', ...options });
  return project;
}

/** Saves some changes in another working copy of the same histories. */
export async function saveAs(user, project, files) {
  const present = project.filesIn();
  const kept = [...Object.keys(files), '.rcsstate'].map((path) => [path, present[path] ?? removed]);
  const paths = Object.keys(files);
  await project.write(files).save({ user, paths, delete: true, force: true, onEvent: undefined });
  return project.write(Object.fromEntries(kept));
}

export async function lock(project, revision = undefined) {
  await administer('f', [{ type: 'lock', revision }], project.options);
  return project;
}

export const summaryOf = (project, paths = ['.'], options = {}) =>
  statusSummary(paths, { ...project.options, ...options });

/** The entries of a record, by the files' paths from there. */
export function entriesOf(project, record = '.rcsstate') {
  const { directories } = JSON.parse(project.read(record));
  const entries = directories.flatMap(({ path, files }) =>
    entriesInGroups(files).map(({ name, ...entry }) => [path ? `${path}/${name}` : name, entry]),
  );
  return Object.fromEntries(entries);
}

export const basesIn = (project, record = undefined) =>
  Object.fromEntries(Object.entries(entriesOf(project, record)).map(([path, { base }]) => [path, base.split(':')[0]]));

/** Waits until the files that have just been written are old enough for a save to record them as unchanged. */
export const settle = () => new Promise((resolve) => setTimeout(resolve, 40));

/**
 * What a save would do with `f`, such as `stored` or `left out: edited, based on 1.1 by record`. It checks that the summary
 * says the same, and that neither depends on the times of the files.
 */
export async function verdict(project) {
  const verdicts = new Set();
  for (const [working, history] of [
    [1n, 4n],
    [4n, 1n],
  ]) {
    if (project.fs.status('f')) project.fs.setModified('f', working * 10n ** 18n);
    project.fs.setModified('RCS/f,v', history * 10n ** 18n);
    project.takeMessages();
    const { files } = await project.save({ dryRun: true, delete: true });
    const warns = project.takeMessages().some((message) => /^alert .*undoes/.test(message));
    const [file] = (await summaryOf(project)).tracked;
    expect(files.length > 0, 'save stores it').toBe(file !== undefined && !file.stale);
    const stored = `${file?.status === 'missing' ? 'removed' : 'stored'}${warns ? ' with a warning' : ''}`;
    const leftOut = `left out: ${file?.content ?? 'missing'}, ${file?.revision ?? 'no base'} by ${file?.stale}`;
    verdicts.add(!file ? 'unchanged' : file.stale ? leftOut : stored);
  }
  project.takeMessages();
  return [...verdicts].join(' or ');
}

export const failure = (code) => Object.assign(new Error(code), { code });

function withAmendedStatuses(fs, amended) {
  return {
    ...fs,
    status: (path, follows) => amended(path, fs.status(path, follows)),
    read(path, accept) {
      const { bytes, status } = fs.read(path, accept);
      return { bytes, status: amended(path, status) };
    },
  };
}

/** The project's file system, but with some fields of some statuses replaced. In memory, a directory has no owner or mode to set. */
export function withStatuses({ fs, directory }, fieldsByPath) {
  const absolute = (path) => posix.resolve(directory, path);
  const fields = new Map(Object.entries(fieldsByPath).map(([path, each]) => [absolute(path), each]));
  return withAmendedStatuses(fs, (path, status) => status && { ...status, ...fields.get(absolute(path)) });
}

/** The project's file system, in which every file but the record's lock was last changed long ago, so that no test need wait. */
export function withOldFiles({ fs }) {
  const aged = (path, status) => status && { ...status, changed: path.endsWith('.lock') ? 2n : 1n };
  return withAmendedStatuses(fs, aged);
}

/** The project's file system, in which one method fails for the paths that match. */
export function failingAt({ fs }, method, pattern, code) {
  function failing(path, ...rest) {
    if (pattern.test(path)) throw failure(code);
    return fs[method](path, ...rest);
  }
  return { ...fs, [method]: failing };
}

/** For the rest of the test, the process reports this user id, and new files in memory belong to it. */
export function runAs(uid) {
  const getuid = vi.spyOn(process, 'getuid').mockReturnValue(uid);
  onTestFinished(() => getuid.mockRestore());
}

export const workingCopyOf = (project, options = {}, paths = ['.']) =>
  new WorkingCopy(new Scope(paths, new Context({ ...project.options, ...options })));

/** `f`, as a command sees it. */
export function workingFileOf(project, options = {}) {
  const copy = workingCopyOf(project, options);
  return copy.fileOf(copy.openHistory({ working: 'f', rcs: 'RCS/f,v' }));
}

/** A history of `f` with these texts as 1.1, 1.2 and so on. */
export function withRevisions(texts, { header = {}, ...options } = {}) {
  return build((p) => {
    texts.forEach((f, index) => p.commit(`${2000 + index}-01-01`, 'Go on', { f }, options));
    Object.assign(p.history('f').header, header);
  });
}
