import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';
import { commands } from '../src/catalog.js';
import { tokenize } from '../src/options/tokenize.js';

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
      'timeline -u',
      'changes -u',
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
