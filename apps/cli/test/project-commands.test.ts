// timeline, tags, snapshot, changes and grep on plain RCS trees. Real cvs and Git check them in tools/conformance.
import { describe, expect, test } from 'vitest';
import { OUR_BIN } from '../../../tools/support/programs.js';
import { onTerminal, sandboxWith } from '../../../tools/support/testing.js';

/** Three commits on the trunk and one on the branch FIX. The zone of the tests is eight hours behind UTC. */
const PROJECT = `mkdir -p p/RCS p/d/RCS; cd p
  printf '$Id$\\none\\n' >a; echo old >d/b; echo run >d/c; chmod +x d/c
  ci -q -l -t-x -d'2020-01-01 20:00' -mstart -nV1 a d/b d/c
  echo two >>a; echo new >d/b; ci -q -l -d'2020-01-03 07:00' -mgrow a d/b
  ci -q -f -sdead -d'2020-01-05 20:00' -wbo -mremove d/b; rcs -q -nV2: a d/RCS/*
  rcs -q -u a; co -q -f -l1.1 a; echo fix >>a; ci -q -d'2020-01-07 20:00' -mfix a; rcs -q -nFIX:1.1.1 a; co -q -l a; cd ..`;

const linesOf = (text) => text.split('\n').filter(Boolean);
const json = (sandbox, command) => JSON.parse(sandbox.ok(command));

describe('timeline', () => {
  test('lists the commits of all branches, newest first', () => {
    const commits = json(sandboxWith(PROJECT), 'rcs timeline --json p');
    expect(
      commits.map(({ message, author, branch, tags, files }) => [
        message,
        author,
        branch,
        tags,
        files.map(({ status, path }) => `${status} ${path}`),
      ]),
    ).toEqual([
      ['fix', 'al', 'FIX', [], ['modified a']],
      ['remove', 'bo', null, ['V2'], ['removed d/b']],
      ['grow', 'al', null, [], ['modified a', 'modified d/b']],
      ['start', 'al', null, ['V1'], ['added a', 'added d/b', 'added d/c']],
    ]);
  });

  test.each([
    ['--since 2020-01-03', 'fix remove'],
    ['--until=2020-01-02', 'grow start'],
    ['--since=2020-01-02 --until=2020-01-02', 'grow'],
    ['--author bo', 'remove'],
    ['--branch FIX', 'fix'],
    ['--branch trunk --limit 2', 'remove grow'],
    ["--grep '^gr\\|fi'", 'fix grow'],
  ])('%s', (options, messages) => {
    const commits = json(sandboxWith(PROJECT), `rcs timeline --json ${options} p`);
    expect(commits.map(({ message }) => message).join(' ')).toBe(messages);
  });

  test('an id outlasts later check-ins, is the same for any paths, and is a point', () => {
    const sandbox = sandboxWith(PROJECT);
    const idOfGrow = (paths) => json(sandbox, `rcs timeline --json --grep=grow ${paths}`)[0].id;
    const id = idOfGrow('p');
    sandbox.ok(
      'echo three >>p/a; ci -q -l -mgrowth p/a; echo z >p/z; ci -q -t-x -d2019-01-01 -mearlier p/z; rcs -q -m1.3:later p/a',
    );
    expect([idOfGrow('p'), idOfGrow('p/d'), idOfGrow('p/a')]).toEqual([id, id, id]);
    expect(sandbox.ok(`rcs changes --from=V1 --to=${id} --name-status p/a p/d`)).toBe('M\ta\nM\td/b\n');
  });

  test('--stat and --patch', () => {
    const output = sandboxWith(PROJECT).ok('rcs timeline --stat --patch --grep=grow p');
    expect(output).toMatch(
      /2020-01-02 23:00:00.*2 files changed, 2 insertions\(\+\), 1 deletion\(-\).*\n-old\n\+new\n/s,
    );
  });
});

test('tags', () => {
  expect(json(sandboxWith(PROJECT), 'rcs tags --json p')).toEqual([
    { name: 'FIX', kind: 'branch', date: '2020-01-07T20:00:00Z', files: 1, removedFiles: 0 },
    { name: 'V2', kind: 'tag', date: '2020-01-05T20:00:00Z', files: 2, removedFiles: 1 },
    { name: 'V1', kind: 'tag', date: '2020-01-01T20:00:00Z', files: 3, removedFiles: 0 },
  ]);
});

describe('snapshot', () => {
  test.each(['2020-01-01', '2020-01-02', '2020-01-04'])(
    'at %s it gives what co -d gives by the end of that day',
    (day) => {
      const sandbox = sandboxWith(`${PROJECT}; rcs snapshot -q --at ${day} --output out p`);
      for (const name of ['a', 'd/b', 'd/c']) {
        expect(sandbox.read(`out/${name}`)).toBe(sandbox.ok(`co -q -p -d'${day} 23:59:59 LT' p/${name}`));
      }
    },
  );

  test.each([
    ['out', 'true'],
    ['out.tar.gz', 'mkdir out; tar -xzf out.tar.gz -C out'],
    ['out.zip', 'unzip -q out.zip -d out'],
  ])('%s has no removed files and keeps executable bits', (output, unpack) => {
    const sandbox = sandboxWith(`${PROJECT}; rcs snapshot -q --output=${output} p; ${unpack}`);
    expect(linesOf(sandbox.ok("find out -type f -printf '%P %m\\n' | sort"))).toEqual(['a 644', 'd/c 755']);
  });

  test('it overwrites nothing', () => {
    const sandbox = sandboxWith(
      `${PROJECT}; mkdir full; echo mine >full/x; echo mine >old.zip; ln -s nowhere link.zip`,
    );
    const before = sandbox.snapshot();
    for (const output of ['full', 'old.zip', 'link.zip', 'full/x']) {
      expect(sandbox.run(`rcs snapshot --output=${output} p`)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(output),
      });
    }
    expect(sandbox.snapshot()).toEqual(before);
  });

  test('it is no more readable than its sources', () => {
    const sandbox = sandboxWith(
      `${PROJECT}; chmod 711 .; chmod 400 p/RCS/a,v; rcs snapshot -q --output=out p; rcs snapshot -q --output=out.zip p`,
    );
    expect(sandbox.ok('stat -c %a out/a out/d/c out.zip')).toBe('600\n755\n600\n');
  });
});

describe('changes', () => {
  test.each(['git apply', 'patch -s -p1'])('%s takes added, removed, empty, binary and oddly named files', (apply) => {
    const sandbox = sandboxWith(`${PROJECT}; cd p; : >'e m'; printf 'x\\0y' >bin; printf 'no end' >'q"\tr'
      ci -q -t-x -mnew -nV2 'e m' bin q*; cd ..; for v in V1 V2; do rcs snapshot -q -kk --at=$v --output=$v p; done; cp -R V1 work`);
    sandbox.ok(`rcs changes --from=V1 --to=V2 p | (cd work; ${apply}); diff -r work V2`);
    expect(sandbox.run(`rcs changes --from=V2 --to=V1 p | (cd work; ${apply}); diff -r work V1`)).toMatchObject({
      stdout: '',
      status: 0,
    });
  });

  test('without --to it shows the edits, and no keyword values', () => {
    const sandbox = sandboxWith(PROJECT);
    expect(sandbox.ok('rcs changes p')).toBe('');
    expect(sandbox.ok('echo edit >>p/a; rcs changes -U0 p')).toBe(
      'diff --git a/a b/a\n--- a/a\n+++ b/a\n@@ -3,0 +4 @@\n+edit\n',
    );
    expect(sandbox.ok("sed -i '$d; s/one/one  /' p/a; rcs changes -w p")).toBe('');
    expect(sandbox.ok('rcs changes --from V1 --name-status p')).toBe('M\ta\nD\td/b\n');
  });
});

describe('grep', () => {
  test.each([
    ['old', ['d/b:1.2:-old', 'd/b:1.1:+old']],
    ['new', ['d/b:1.3:-new', 'd/b:1.2:+new']],
    ['-i FIX', ['a:1.1.1.1:+fix']],
    ['-F -e t.o -e run', ['d/c:1.1:+run']],
    ["'^t.o$'", ['a:1.2:+two']],
    ['--at=V1 o', ['a:1.1:one', 'd/b:1.1:old']],
  ])('%s', (words, lines) => {
    expect(linesOf(sandboxWith(PROJECT).ok(`rcs grep ${words} p`))).toEqual(lines);
  });

  test('finding nothing is status 1, and a terminal is told who and why', () => {
    const sandbox = sandboxWith(PROJECT);
    expect(sandbox.run('rcs grep absent p')).toEqual({ stdout: '', stderr: '', status: 1 });
    expect(sandbox.ok(onTerminal('PAGER=cat NO_COLOR=1 rcs grep new p'))).toMatch(/bo.*remove/);
  });
});

describe('all of them', () => {
  const COMMANDS = ['timeline', 'tags', 'snapshot --output=out', 'changes --from=V1 --to=V2', 'grep o'];

  test.each(COMMANDS)('%s names a damaged file, answers for the rest, fails, and changes no history', (command) => {
    const sandbox = sandboxWith(`${PROJECT}; head -c 90 p/RCS/a,v >p/RCS/bad,v; cp -R p before`);
    const { stdout, stderr, status } = sandbox.run(`rcs ${command} p`);
    expect([stderr.includes('bad,v'), status > 0]).toEqual([true, true]);
    expect(stdout + sandbox.run('ls out/d').stdout).toMatch(/V1|d\/b|^c$/m);
    sandbox.ok('diff -r p before');
  });

  test('a mistyped tag gets the nearest names, and completion offers tags', () => {
    const sandbox = sandboxWith(`${PROJECT}; rcs -q -nRELEASE_2_0: p/a`);
    expect(sandbox.run('rcs changes --from=release-2.0 p').stderr).toContain('Did you mean RELEASE_2_0?');
    const complete = (words) =>
      `COMP_WORDS=(rcs ${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _rcs_yargs_completions; echo \${COMPREPLY[*]}`;
    sandbox.write(
      'script',
      `cd p; source <(rcs completion); ${complete('snapshot --at REL')}; ${complete('changes --from = F')}`,
    );
    expect(sandbox.ok('bash script', OUR_BIN)).toBe('RELEASE_2_0\nFIX\n');
  });

  test.each(['timeline --patch', 'grep x', 'changes --from=V1 --stat', 'changes --from=V1'])(
    '%s uses the pager on a terminal, and passes on no control characters',
    (command) => {
      const sandbox = sandboxWith(
        `${PROJECT}; f=$(printf 'p/n\\033]0;x\\a'); printf 'x\\033[2J\\n' >"$f"; ci -q -l -t-x -m"$f" "$f"`,
      );
      const shown = sandbox.ok(onTerminal(`NO_COLOR=1 PAGER='tee paged' rcs ${command} -q p`), OUR_BIN);
      expect(sandbox.read('paged')).toContain('0;x');
      expect(shown).not.toMatch(/[\x07\x1b]/);
    },
  );

  test('--recursive points to them on a terminal only', () => {
    const sandbox = sandboxWith(PROJECT);
    const command = 'rcs diff --recursive -rV1 -rV2 p';
    expect(
      [sandbox.run(onTerminal(command)).stdout, sandbox.run(command).stderr].map((text) =>
        text.includes('rcs changes'),
      ),
    ).toEqual([true, false]);
  });
});
