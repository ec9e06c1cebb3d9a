import { describe, expect, test } from 'vitest';
import { findOnPath, lacks, OUR_BIN } from '../../../../tools/support/programs.js';
import { sandboxWith, SMALL_PROJECT } from '../../../../tools/support/testing.js';

describe('bash', () => {
  /** Without the built-in commands that came after bash 3.2, and with zsh as the login shell, as on macOS. */
  function offered(words: string): string {
    const sandbox = sandboxWith(`${SMALL_PROJECT}; rcs -q -nRELEASE_2_0: p/a; SHELL=/bin/bash rcs completion >script`);
    sandbox.write(
      'complete',
      `set -u; enable -n mapfile readarray compopt; . ./script; cd p
      COMP_WORDS=(rcs ${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _rcs_yargs_completions; echo "\${COMPREPLY[*]-}"`,
    );
    return sandbox.ok('SHELL=/bin/zsh bash complete 2>&1', OUR_BIN).trimEnd();
  }

  test.each([
    ['bl', 'blame'],
    ['ta', 'tag tags'],
    ['co --keyword-s', '--keyword-substitution'],
    ['co no-such', ''],
    ['snapshot --at REL', 'RELEASE_2_0'],
    ['changes --from = F', 'FIX'],
    ['changes --from =', 'trunk FIX RELEASE_2_0 V1 V2'],
    // Bash 3.2 passes this as one word, yet replaces only what follows the sign.
    ['changes --from=F', 'FIX'],
  ])('completes "rcs %s"', (words, completions) => {
    expect(offered(words).split(' ').sort()).toEqual(completions.split(' ').sort());
  });
});

describe.skipIf(lacks('zsh', findOnPath('zsh')))('zsh', () => {
  // Each line is typed once zsh has shown its prompt. After the Tab, ^A and "echo" turn the line into one that is saved.
  const TYPIST = String.raw`
    zmodload zsh/zpty
    zpty shell 'PS1=ready: zsh -f'
    enter() { zpty -r shell seen '*ready:*'; zpty -w shell "$1" }
    enter "bindkey -e; $1 2>errors"
    enter "$2"$'\t\C-a'"echo >line "
    enter exit
    while zpty -r shell seen; do :; done`;

  test.each([
    ['without compinit', '. ./script', 'rcs snap', 'rcs snapshot'],
    ['without compinit', '. ./script', 'rcs changes --from=F', 'rcs changes --from=FIX'],
    ['without compinit', '. ./script', 'rcs co scr', 'rcs co script'],
    ['after compinit', 'autoload -Uz compinit; compinit -u; . ./script', 'rcs snap', 'rcs snapshot'],
    ['from fpath', 'fpath=($PWD/functions $fpath); autoload -Uz compinit; compinit -u', 'rcs snap', 'rcs snapshot'],
  ])('%s, after "%s", a Tab completes "%s"', (_, setUp, typed, line) => {
    const sandbox = sandboxWith(
      `${SMALL_PROJECT}; SHELL=/bin/zsh rcs completion >script; mkdir functions; cp script functions/_rcs`,
    );
    sandbox.write('typist', TYPIST);
    sandbox.ok(`HOME=$PWD TERM=xterm timeout 60 zsh -f typist '${setUp}' '${typed}'`, OUR_BIN);
    expect(sandbox.read('errors')).toBe('');
    expect(sandbox.read('line')).toBe(`${line}\n`);
  });
});
