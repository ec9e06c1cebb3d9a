// One history that a tree reaches under several names. The rest of `--recursive` is in run.md.
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../tools/support/testing.js';

const LAYOUTS = [
  ['a shared RCS directory', 'mkdir RCS a b; ln -s ../RCS a/RCS; ln -s ../RCS b/RCS; echo one >a/f; ci -q -l -t-x a/f'],
  ['a linked history', 'mkdir a b; echo one >a/f; ci -q -l -t-x a/f; ln -s ../a/f,v b/f,v'],
];

for (const [layout, setUp] of LAYOUTS) {
  test.each(['a', 'b'])(`${layout}: the edit in %s is stored, and the other copy never goes over it`, (edited) => {
    const sandbox = sandboxWith(`${setUp}; co -q b/f; chmod u+w ${edited}/f; echo two >>${edited}/f`);
    expect(sandbox.ok('rcs status --recursive')).toBe(`modified   1.1  al  ${edited}/f\n`);
    for (const paths of ['', '', 'b a']) {
      expect(sandbox.run(`rcs ci --recursive -q -l -mx ${paths}`)).toMatchObject({
        stderr: expect.stringContaining(`passed over, since it shares its history with ${edited}/f`),
        status: 0,
      });
      expect(sandbox.ok('rcs resolve latest a/f')).toBe('1.2\n');
      expect(sandbox.ok('co -q -p a/f')).toBe('one\ntwo\n');
    }
  });

  test(`${layout}: two edits are refused, and other files are still done`, () => {
    const sandbox = sandboxWith(`${setUp}; echo A >>a/f; echo B >b/f; echo g >g; ci -q -l -t-x g; echo G >>g`);
    for (const command of ['ci -mx', 'co -f', 'clean']) {
      expect(sandbox.run(`rcs ${command} -q --recursive`), command).toMatchObject({
        stderr: expect.stringMatching(/[ab]\/f and [ab]\/f share this history/),
        status: 1,
      });
    }
    expect(sandbox.read('a/f')).toBe('one\nA\n');
    expect(sandbox.read('b/f')).toBe('B\n');
    expect(sandbox.ok('rlog -r --format="{file} {revision}" a/f g')).toBe('a/f 1.1\ng 1.2\n');
  });

  test(`${layout}: every command counts it once`, () => {
    const sandbox = sandboxWith(setUp);
    expect(sandbox.ok('rcs log --recursive --format={file}')).toBe('a/f\n');
    expect(sandbox.run('rcs freeze --recursive T; rcs fsck; rcs browse -q').stderr).toBe(
      'a/f: T is 1.1\n1 sound, 0 damaged\n',
    );
    expect(sandbox.ok('rcs export -q --into=git .; git -C git ls-files')).toBe('a/f\n');
  });
}
