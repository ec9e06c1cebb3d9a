import { describe, expect, test } from 'vitest';
import { commands } from '../../src/catalog.js';
import { tokenize } from '../../src/options/tokenize.js';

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
      'show -u',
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
});
