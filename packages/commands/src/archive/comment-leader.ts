import { splitName } from '../files/paths.js';

const SUFFIXES_BY_LEADER: Record<string, string> = {
  ' * ': 'c cs h l p pas y',
  '// ': 'c++ cc cpp cxx hpp hxx m',
  '-- ': 'a ada adb ads body spec',
  '; ': 'el ml',
  ';; ': 'asm lsp mac',
  ';;; ': 'cl lisp',
  ':: ': 'bat cmd',
  'c ': 'cmf f for',
  '.\\" ': 'me mm ms',
  '% ': 'ps sty tex',
};

/** The comment leader that a new RCS file gets for a working file. */
export function guessCommentLeader(workingFile: string): string {
  const suffix = /\.([^.]*)$/.exec(splitName(workingFile)[1])?.[1]?.toLowerCase() ?? '';
  return Object.entries(SUFFIXES_BY_LEADER).find(([, suffixes]) => suffixes.split(' ').includes(suffix))?.[0] ?? '# ';
}
