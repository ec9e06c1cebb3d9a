import type { CommandRow } from '@commav/command-line';
import { knownTags } from '../commands/project-command.js';
import fs from 'node:fs';

/** The tags and branches that can finish the last word, if that is the value of an option that takes one. */
export function completePoint({ options }: CommandRow, words: string[]): string[] | undefined {
  // Bash splits `--at=V1` into three words, and the last is missing until something follows the sign. Zsh and
  // bash 3.2 do not split.
  const [, prefix = '', long, typed = ''] = /(?:^|\0)(--([\w-]+)(?:\0=\0?|=|\0))([^\0]*)$/.exec(words.join('\0')) ?? [];
  const row = options.find((option) => long !== undefined && option.long === long);
  if (row?.value !== 'POINT' && row?.long !== 'branch') return undefined;
  const paths = words.slice(1, -1).filter((word, index) => !/^(?:--\w+|=)$/.test(words[index]!) && fs.existsSync(word));
  const names = knownTags(paths.length > 0 ? paths : ['.']).filter(
    ({ kind }) => row.value === 'POINT' || kind === 'branch',
  );
  // A name comes from a file, and the shell would expand one that holds anything but these characters.
  return ['trunk', ...names.map(({ name }) => name)]
    .filter((name) => name.startsWith(typed) && /^[\p{L}\p{N}_+./-]+$/u.test(name))
    .map((name) => (prefix.includes('\0') ? name : prefix + name));
}
