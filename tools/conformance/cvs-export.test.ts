// The real cvs makes a project; its export must have the same trees, and the shape of what was done.
import { afterAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { Random, rounds } from '../support/random.js';
import { sandboxWith } from '../support/testing.js';
import { CvsProject } from './cvs-project.js';

const STEPS = 18;
const DROP_COMMIT_IDS = "find root/m -name '*,v' -exec sed -i '/^commitid/d' {} +";

function commitsIn(sandbox) {
  const lines = sandbox.ok("git -C git log --all '--format=%H %P|%s'").trim().split('\n');
  return new Map(
    lines
      .map((line) => line.split('|'))
      .map(([ids, subject]) => [ids.split(' ')[0], { parents: ids.split(' ').slice(1).filter(Boolean), subject }]),
  );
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
        expect(
          sandbox.run(`rm -rf a b; cvs -Q -d $PWD/root export -r ${name} -d a m; ${fromGit}; diff -r a b`),
          name,
        ).toMatchObject({ stdout: '', status: 0 });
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
      expect(count(({ subject }) => !/^(?:step|Merge the vendor|Gather the revisions of tag P)/.test(subject))).toBe(0);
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

      sandbox.ok('cp -R root elsewhere; rcs export --revision-map=map2 elsewhere/m >/dev/null; cmp map map2');
    });
  },
);
