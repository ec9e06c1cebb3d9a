import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';
import { commandRows, commands } from '../src/catalog.js';
import { tokenize } from '../src/options/tokenize.js';

const EXECUTABLES = ['ci', 'co', 'ident', 'merge', 'rcs', 'rcsclean', 'rcsdiff', 'rcsmerge', 'rlog'];

describe('help', () => {
  test.each(EXECUTABLES)('%s has --help and --version', (name) => {
    const sandbox = sandboxWith();
    expect(sandbox.ok(`${name} --help`)).toMatch(new RegExp(`^Usage: ${name} [^]*--version`));
    expect(sandbox.ok(`${name} --version`)).toMatch(
      new RegExp(`^${name} .* 5.10.1\ncommav \\S+, compatible with GNU RCS 5.10.1\n`),
    );
  });

  test('rcs lists and explains every command', () => {
    const sandbox = sandboxWith();
    expect(sandbox.ok('rcs --commands').match(/^ \S+/gm)).toEqual(commandRows.map(({ name }) => ` ${name}`));
    expect(sandbox.ok('rcs --aliases')).toContain(
      '(command)   (aliases)\n ci          checkin, commit\n co          checkout\n frob        rcs, admin\n',
    );
    for (const { name, options } of commandRows) {
      const help = sandbox.ok(`rcs --help ${name}`);
      for (const { long } of options.filter((option) => option.long)) expect(help, name).toContain(`--${long}`);
    }
  });

  test('bash completes commands and options', () => {
    const complete = (words) =>
      `COMP_WORDS=(rcs ${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _rcs_yargs_completions; echo \${COMPREPLY[*]}`;
    const script = `source <(rcs completion); ${complete('bl')}; ${complete('co --keyword-s')}`;
    expect(sandboxWith().ok(`SHELL=/bin/bash bash -c '${script}'`)).toBe('blame\n--keyword-substitution\n');
  });
});

describe('long options', () => {
  test('every classic option that does something has one, and no spelling is taken twice', () => {
    const unnamed = commands.flatMap(({ name, options }) =>
      options.filter(({ long }) => !long).map(({ letter }) => `${name} -${letter}`),
    );
    // diff's -u, -U, -c, -C and digits are --unified and --context; -V is --version.
    expect(unnamed).toEqual([
      'diff -u',
      'diff -U',
      'diff -c',
      'diff -C',
      'diff -0123456789',
      'diff -h',
      'merge-files -V',
    ]);
    for (const command of commands) {
      for (const option of command.options) {
        const value = option.choices?.[0] ?? 'x';
        if (option.long) {
          expect([...tokenize([`--${option.long}${option.value ? `=${value}` : ''}`], command)][0].option).toBe(option);
        }
        if (option.letter) expect([...tokenize([`-${option.letter[0]}`, value], command)][0].option).toBe(option);
      }
    }
  });

  test.each([
    ['rcs co --quiet --stdout --revision=1.1 f', 'one\n'],
    ['rcs co -q --stdout --revision 1.1 f', 'one\n'],
    ['rcs log f --format={revision} --author=bo', '1.3\n'],
    [
      "echo '$Id: x $' >g; rcs ci --quiet --lock --description=d --message m g; rcs diff --quiet --keyword-substitution=old g | grep '^<'",
      '< $Id: x $\n',
    ],
    ['rcs --quiet --name=N:1.1 f; rcs frob -q --state=S:N f; rlog -rN --format={state} f', 'S\n'],
    ['echo a >-r; ci -q -t-x -- -r; co -q -p -- -r', 'a\n'],
  ])('%s', (script, expected) => expect(sandboxWith(BRANCHED).ok(script)).toBe(expected));

  test.each([
    ['rcs co --quite f', 'co: unknown option: --quite\nDid you mean --quiet?\n'],
    ['rcs log --rev=1.1 f', 'Did you mean --revision?'],
    ['rcs diff -r1.1 -r1.2 --keyword-substitutoin=old f', 'Did you mean --keyword-substitution?'],
    ['ident --jsno', 'Did you mean --json?'],
    ['rcs stauts', 'Did you mean status?'],
    ['rcs co --keyword-substitution=new f', 'Given: "new", Choices: "kv"'],
    ['rcs co f --revision', 'Not enough arguments following: revision'],
    ['rcs log --json=1 f', 'json'],
    ['rcs log --format={nope} f', 'unknown field {nope} in --format; the fields are file, '],
    ['rcs log --json --graph f', 'choose one of'],
  ])('%s says what is wrong', (script, message) => {
    const { stdout, stderr, status } = sandboxWith(BRANCHED).run(script);
    expect([stdout, stderr, status > 0]).toEqual(['', expect.stringContaining(message), true]);
  });
});

describe('many files', () => {
  const TWO = `${BRANCHED}; cp f,v g,v; cp f,v 'a\nb,v'`;

  test.each([
    ['co -q -p -r1.1 f -r1.2 g f', 'one\none\ntwo\none\ntwo\n'],
    ["printf '\\357\\273\\277f\\r\\n\\r\\ng\\r\\n' | rlog -R --files-from=-", 'f,v\ng,v\n'],
    ["printf 'a\\nb\\0f\\0' >list; rlog --files0-from=list -R", 'a\nb,v\nf,v\n'],
    ['rlog --files-from=/dev/null; echo f,v | ident -q --files-from=-', 'f,v:\n'],
    [
      'mkdir -p d/e/RCS; mv g,v d/e/RCS; co -q f d/e/g; rcsclean -n; rcs clean --recursive; ls d/e',
      'rm -f f\nrm -f d/e/g\nrm -f f\nRCS\n',
    ],
  ])('%s', (script, stdout) => expect(sandboxWith(TWO).run(script)).toEqual({ stdout, stderr: '', status: 0 }));
});

describe('outside programs', () => {
  test('the built-in diff and merge need none', () => {
    const sandbox = sandboxWith(`${BRANCHED}; mkdir bin; ln -s ${process.execPath} bin/node`);
    const alone = `PATH=${sandbox.bin}:${sandbox.path('bin')}`;
    expect(
      sandbox.ok(`${alone}; co -q -l f; rcsmerge -q -r1.3 -r1.2 f; ci -q -mx f; rcsdiff -q -r1.3 -r1.4 f || true`),
    ).toBe('3d2\n< three\n');
    expect(sandbox.run(`${alone}; rcsdiff -q --initial-tab -r1.1 -r1.2 f`)).toMatchObject({
      stderr: expect.stringContaining('--initial-tab is not built in'),
      status: 2,
    });
  });

  test('--diff-program gets its arguments without a shell, and its files in TMPDIR', () => {
    const sandbox = sandboxWith(
      `${BRANCHED}; mkdir tmp; printf '#!/bin/sh\\necho "$1|$2|$3|\${4%%/commav-*}"; cat "$4" "$5"; exit 1' >tool; chmod +x tool`,
    );
    const result = sandbox.run(`TMPDIR=tmp rcs diff -q -u -r1.1 -r1.2 --diff-program="./tool 'a b' \\$HOME;" f`);
    expect(result).toEqual({ stdout: `a b|$HOME;|-u|${sandbox.path('tmp')}\none\none\ntwo\n`, stderr: '', status: 1 });
    expect(sandbox.list()).toEqual(['f,v', 'tool']);
  });

  test.each([
    ["'diff3 -m'", 0, 'one\ntwo\n'],
    ["'git merge-file'", 0, 'one\ntwo\n'],
    ['missing', 2, 'one\ntwo\nthree\n'],
    ['\'sh -c "echo junk; exit 3"\'', 2, 'one\ntwo\nthree\n'],
  ])('--merge-program=%s', (program, status, text) => {
    const sandbox = sandboxWith(`${BRANCHED}; co -q -l f`);
    expect([sandbox.run(`rcsmerge -q -r1.3 -r1.2 --merge-program=${program} f`).status, sandbox.read('f')]).toEqual([
      status,
      text,
    ]);
  });
});
