// The real cvs makes a project; its export must have the same trees, and the shape of what was done.
import { afterAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { Random, rounds } from '../support/random.js';
import { sandboxWith } from '../support/testing.js';
import { CvsProject } from './cvs-project.js';

const STEPS = 18;
/** The fast clock spares cvs the second that it sleeps after an export. */
const CVS = "faketime -f '+0 x200' cvs -Q -d $PWD/root";
const DROP_COMMIT_IDS = "find root/m -name '*,v' -exec sed -i '/^commitid/d' {} +";

function commitsIn(sandbox) {
  const lines = sandbox.ok("git -C git log --all '--format=%H %P|%s'").trim().split('\n');
  return new Map(
    lines
      .map((line) => line.split('|'))
      .map(([ids, subject]) => [ids.split(' ')[0], { parents: ids.split(' ').slice(1).filter(Boolean), subject }]),
  );
}

/** The commands that ask about a project must agree with cvs, and with Git on the exported repository. */
function checkProjectCommands(sandbox, project, random) {
  const dateOf = (step) =>
    new Date(Date.UTC(2005, 0, 1, step, 59)).toISOString().replace('T', ' ').slice(0, 19) + ' UTC';
  const someDate = () => dateOf(1 + random.below(2 * STEPS));
  const points = [
    ...['HEAD', ...[...project.tags, ...project.branches].map(({ name }) => name)].map((name) => [name, `-r ${name}`]),
    ...Array.from({ length: 4 }, someDate).map((date) => [date, `-D '${date}'`]),
    ...project.branches
      .map(({ name }) => [name, someDate()])
      .map(([name, date]) => [`${name}@${date}`, `-r ${name} -D '${date}'`]),
  ];
  for (const [point, selector] of points) {
    const both = `mkdir a; ${CVS} export ${selector} -d a/m m; rcs snapshot -q --at='${point}' --output=b root/m`;
    const script = `rm -rf a b; ${both}; find a -type d -empty -delete; mkdir -p a/m; diff -r a/m b`;
    expect(sandbox.run(script), point).toEqual({ stdout: '', stderr: '', status: 0 });
  }

  for (const apply of ['git apply', 'patch -s -p1']) {
    const [[from], [to]] = [random.pick(points), random.pick(points)];
    sandbox.ok(`rm -rf a b; rcs snapshot -q -kk --at='${from}' --output=a root/m; rcs snapshot -q -kk --at='${to}' --output=b root/m
      rcs changes --from='${from}' --to='${to}' root/m >patch; [ ! -s patch ] || (cd a; ${apply} <../patch); mkdir -p a; diff -r a b`);
  }

  const timeline = JSON.parse(sandbox.ok('rcs timeline --json root/m'));
  const fromGit = sandbox.ok("git -C git log --all --no-merges '--format=%s %at' --grep=^step").trim().split('\n');
  expect(timeline.map(({ message, date }) => `${message} ${Date.parse(date) / 1000}`).sort()).toEqual(fromGit.sort());
  const { id, message } = random.pick(timeline);
  sandbox.ok(`rm -rf a b; rcs snapshot -q --at=${id} --output=a root/m; mkdir b
    git -C git archive $(git -C git log --all --no-merges --format=%H --grep='^${message}$') | tar -xC b; diff -r a b`);
}

describe.skipIf(lacks('cvs and faketime', findOnPath('cvs') && findOnPath('faketime')))(
  'a project that cvs has made',
  () => {
    const tally = { forks: 0, rightForks: 0, tags: 0, rightTags: 0, imports: 0, misplaced: [] };
    afterAll(() => {
      console.log(JSON.stringify(tally));
      // Where a file has come and gone, two commits have one tree, and nothing may tell which was meant.
      expect(Math.min(tally.rightForks / tally.forks, tally.rightTags / tally.tags)).toBeGreaterThanOrEqual(0.97);
    });

    test.each(Array.from({ length: rounds(6) }, (_, index) => index + 1))('seed %i', (seed) => {
      const sandbox = sandboxWith();
      const project = new CvsProject(sandbox, new Random(seed));
      for (let round = 0; round < 2; round++) {
        for (let step = 0; step < STEPS; step++) project.act();
        // The second export only adds commits, or it would warn.
        const script = `${seed % 2 ? DROP_COMMIT_IDS : 'true'}; rcs export -q --into=git --revision-map=map root/m`;
        expect(sandbox.run(script)).toEqual({ stdout: '', stderr: '', status: 0 });
      }

      const names = [...project.tags, ...project.branches].map(({ name }) => name);
      for (const name of ['HEAD', ...names, ...(project.imports.length > 0 ? ['VENDOR'] : [])]) {
        const fromGit = `mkdir b; git -C git archive ${name} | tar -xC b; find a b -type d -empty -delete`;
        expect(sandbox.run(`rm -rf a b; ${CVS} export -r ${name} -d a m; ${fromGit}; diff -r a b`), name).toMatchObject(
          { stdout: '', status: 0 },
        );
      }

      const commits = commitsIn(sandbox);
      const count = (test) => [...commits.values()].filter(test).length;
      expect(count(({ parents }) => parents.length === 0)).toBe(1);
      for (const log of [...project.imports, ...project.lineOf.keys()]) {
        expect(
          count(({ subject }) => subject === log),
          log,
        ).toBe(1);
      }
      const isExpected = /^(?:step|Merge the vendor|Start the vendor|Gather the revisions of tag P)/;
      expect(count(({ subject }) => !isExpected.test(subject))).toBe(0);
      const isImportedLate = project.imports.length > 0 && project.imports[0] !== 'step1';
      expect(count(({ subject }) => subject.startsWith('Start the vendor'))).toBe(Number(isImportedLate));
      tally.imports += project.imports.length;

      const logAt = ({ parents, subject }) => (parents[1] ? commits.get(parents[1]).subject : subject);
      for (const [kind, list] of Object.entries({ Tags: project.tags, Forks: project.branches })) {
        for (const { name, at } of list.filter((made) => made.at)) {
          let commit = commits.get(sandbox.ok(`git -C git rev-parse ${name}`).trim());
          while (project.lineOf.get(commit.subject) === name) commit = commits.get(commit.parents[0]);
          tally[kind.toLowerCase()]++;
          if (logAt(commit) === at) tally[`right${kind}`]++;
          else tally.misplaced.push(`seed ${seed}: ${name} at ${logAt(commit)}, not ${at}`);
        }
      }

      checkProjectCommands(sandbox, project, new Random(seed));
      sandbox.ok('cp -R root elsewhere; rcs export --revision-map=map2 elsewhere/m >/dev/null; cmp map map2');
    });
  },
);
