// Projects with branches and with a second working copy, and short ways to call the commands that work on them.
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { createBranch, createTag, deleteTag, join, revert, switchBranch, update } from '../../../../src/index.js';
import { saveAs, text } from '../../../working-copy/scenes.js';

/** Gives a project the commands, each of which returns its result. */
export function withCommands(project) {
  const on = (command) => (operand, options) => command('.', operand, { ...project.options, ...options });
  return Object.assign(project, {
    update: ({ paths = ['.'], ...options } = {}) => update(paths, { ...project.options, ...options }),
    tag: on(createTag),
    branch: on(createBranch),
    untag: on(deleteTag),
    switch: on(switchBranch),
    join: on(join),
    revert: on(revert),
    commit: (message, files) => project.write(files).save({ message, all: true, delete: true }),
  });
}

/** One save, `Start`, of `f` and `g` with nine lines each unless other files are given. */
export async function started(files = { f: text(), g: text() }, options = undefined) {
  const project = withCommands(build(() => {}, options).write({ 'RCS/.keep': '', ...files }));
  await project.save({ message: 'Start', all: true });
  project.write({ 'RCS/.keep': removed }).takeMessages();
  return project;
}

/** After `Start`, the commit `Side` on the branch B and the commit `Main` on the trunk, where the project then is. */
export async function forked(side, main = {}, files = undefined) {
  const project = await started(files);
  await project.branch('B');
  await project.switch('B');
  await project.commit('Side', side);
  await project.switch('trunk');
  await project.commit('Main', main);
  project.takeMessages();
  return project;
}

/** A colleague has saved `theirs`, and this working copy has the edits `mine`. */
export async function overtaken(theirs, mine = {}, files = undefined) {
  return (await saveAs('bo', await started(files), theirs)).write(mine);
}

/** The options with which a command is aborted at its first event of this type, as by a signal. */
export function abortingAfter(type) {
  const stopper = new AbortController();
  return { signal: stopper.signal, onEvent: (event) => event.type === type && stopper.abort() };
}

/** Such as `merged f`, or `conflict f (text)`. */
export const outcomes = ({ files }) =>
  files.map(({ outcome, workingFile, conflict }) => `${outcome} ${workingFile}${conflict ? ` (${conflict})` : ''}`);

export const savedIn = ({ files }) =>
  files.map(({ workingFile, revision, isRemoval }) => `${workingFile} ${revision}${isRemoval ? ' removed' : ''}`);

export const historiesOf = (project) =>
  Object.fromEntries(Object.entries(project.filesIn()).filter(([path]) => path.endsWith(',v')));
