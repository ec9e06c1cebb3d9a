import { describe, expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { commandRows } from '../../src/catalog.js';
import { SUBCOMMANDS } from '../../src/dispatch.js';
import { EXAMPLES } from '../../src/help/examples.js';

const EXECUTABLES = ['ci', 'co', 'ident', 'merge', 'rcs', 'rcsclean', 'rcsdiff', 'rcsmerge', 'rlog'];

describe('help', () => {
  test.each(EXECUTABLES)('%s has --help and --version', (name) => {
    const sandbox = sandboxWith();
    expect(sandbox.ok(`${name} --help`)).toMatch(new RegExp(`^Usage: ${name} [^]*--version`));
    expect(sandbox.ok(`${name} --version`)).toMatch(
      new RegExp(`^${name} .* 5.10.1\ncommav \\S+, compatible with GNU RCS 5.10.1\n`),
    );
  });

  test.each(['ci', 'rlog', 'rcs status', 'ident'])(
    '%s lists its own options first, and the common ones below',
    (command) => {
      const [own, common] = sandboxWith().ok(`${command} --help`).split('\nCommon options:\n');
      expect(own).toMatch(/\nOptions:\n[^]*--(?:lock|json)/);
      expect(own).not.toContain('--files-from');
      expect(common).toContain('--files-from');
    },
  );

  test('rcs lists and explains every command', () => {
    const sandbox = sandboxWith();
    expect(sandbox.ok('rcs --commands').match(/^ \S+/gm)).toEqual(commandRows.map(({ name }) => ` ${name}`));
    expect(sandbox.ok('rcs --aliases')).toContain(
      '(command)   (aliases)\n ci          checkin, commit\n co          checkout\n frob        rcs, admin\n',
    );
    for (const { name, options } of commandRows) {
      const help = sandbox.ok(`rcs --help ${name}`);
      for (const { long, isHidden = false } of options.filter((option) => option.long)) {
        expect(new RegExp(`^  (-.*, )?--${long}(?![\\w-])`, 'm').test(help), `${name} --${long}`).toBe(!isHidden);
      }
    }
  });
});

test('rcs loads just the commands that it lists', () => {
  const listed = commandRows
    .filter(({ name }) => name !== 'completion')
    .map(({ name, aliases = [] }) => [name, ...aliases]);
  expect(SUBCOMMANDS.map(([names]) => names)).toEqual(listed);
});

test('rcs --help lists every command once, under a task', () => {
  const listed = sandboxWith()
    .ok('rcs --help')
    .match(/(?<=^ {2}rcs )\S+/gm);
  expect(listed.sort()).toEqual(commandRows.map(({ name }) => name).sort());
});

test.each(commandRows.filter(({ name }) => name !== 'completion').map(({ name }) => name))(
  'the examples of %s work',
  (name) => {
    for (const [commandLine] of EXAMPLES[name]) {
      const sandbox =
        sandboxWith(`mkdir RCS; printf '$Id$\\n\\n\\n' | tee notes.txt plan.txt mine.txt base.txt >theirs.txt
      ci -q -t-x -d2020-01-01 -nV1 notes.txt plan.txt; co -q -l notes.txt; echo second line >>notes.txt
      ci -q -l -d2020-01-02 -nV2 -mmore notes.txt; sed -i 1aedit notes.txt`);
      if (['join', 'revert'].includes(name)) {
        sandbox.ok(
          'co -q -f notes.txt plan.txt; rcs branch MAINT; rcs switch MAINT; echo fix >new; rcs save -m fix new; rcs switch trunk',
        );
      }
      const { stderr, status } = sandbox.run(commandLine);
      expect(status, `${commandLine}: ${stderr}`).toBe(['diff', 'merge'].includes(name) ? 1 : 0);
    }
  },
);
