// Two users update, tag, branch, switch, join and revert at random. Each step must do to their files what Git's merge does.
import { expect, test } from 'vitest';
import { OPENING, operations } from './branches/operations.js';
import { Project } from './branches/project.js';
import { askBoth, askExport } from './branches/questions.js';
import { giveRandomTimes } from './random-times.js';
import { playSequences } from './sequences.js';

/** The sequences must come to each of these. */
const SITUATIONS = [
  /rcs update.*merges into an edit/,
  /rcs switch .*adds/,
  /rcs switch .*removes/,
  /rcs join B\d into trunk/,
  /rcs join .*; repeated/,
  /rcs join .*; after a join the other way/,
  /rcs join .*adds/,
  /rcs join .*removes/,
  /rcs revert .*an old commit/,
  /conflict in .*\(text\)/,
  /0 s later; save \d+, which joins/,
  /rcs join trunk into B\d/,
  /rcs update.*adds/,
  /rcs update.*removes/,
  /rcs update.*\n.*conflict in/,
  /rcs update, with an unsaved join/,
  /rcs save, refused as out of date/,
  /rcs tag T\d/,
  /rcs tag --at=/,
  /rcs tag .*the name is taken/,
  /rcs tag --delete/,
  /rcs branch --at=.*; at /,
  /rcs branch .*of a branch/,
  /behind the tip/,
  /rcs switch .*merges into an edit/,
  /rcs switch .*refused for a conflict/,
  /rcs switch .*refused for an unsaved join/,
  /rcs join .*; criss-cross.*changes/,
  /rcs join .*; criss-cross.*\n.*conflict in/,
  /rcs join .*merges into an edit/,
  /rcs join \(the id .*\) into .*changes/,
  /rcs join T\d/,
  /rcs join --from=.*changes/,
  /nothing to join/,
  /the files have it all/,
  /rcs revert .* join; /,
  /rcs revert .*\n.*conflict in/,
  /which gives up a join/,
  /\(text, added twice\)/,
  /\(in-the-way/,
  /sub\/: rcs save, on .*which joins/,
  ...['update', 'switch', 'join', 'revert'].map((command) => new RegExp(`sub/: rcs ${command}.*after a dry run`)),
  ...['text', 'binary', 'removed-here', 'removed-there'].flatMap((kind) =>
    ['ours', 'theirs', 'a new text'].map((resolution) => new RegExp(`\\(${kind}.*resolved to ${resolution}`)),
  ),
];

/** Returns what was done, each step after the directory that it was done in. */
async function play(steps) {
  const project = new Project();
  const { log } = project;
  try {
    for (const operation of OPENING) await operation(project);
    const opening = log.length;
    for (const [operation, times] of steps) {
      const before = log.length;
      const desk = await operation(project);
      if (log.length === before) continue;
      giveRandomTimes(desk.tree.directory, times);
      await askBoth(desk);
    }
    await askExport(project);
    return log.slice(opening);
  } catch (cause) {
    throw new Error(`The commands differ from Git after these steps:\n${log.join('\n')}`, { cause });
  } finally {
    project.sandbox.remove();
  }
}

test('two users on several branches get the files and the history that Git gives', async () => {
  const log = await playSequences(operations, 12, play);
  expect(log).toMatch(/which joins/);
  // Another seed may miss one of these by chance.
  if (process.env.COMMAV_SEED) return;
  expect(
    SITUATIONS.filter((line) => !line.test(log)),
    'what no sequence has come to',
  ).toEqual([]);
});
