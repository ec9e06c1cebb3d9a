// Splits source code into coloured pieces. Prism only tokenizes here, so users' text never becomes markup.
import './prism-settings.js';
import 'prismjs/components/prism-core.js';
import 'prismjs/components/prism-markup.js';
import 'prismjs/components/prism-css.js';
import 'prismjs/components/prism-clike.js';
import 'prismjs/components/prism-javascript.js';
import 'prismjs/components/prism-typescript.js';
import 'prismjs/components/prism-c.js';
import 'prismjs/components/prism-cpp.js';
import 'prismjs/components/prism-java.js';
import 'prismjs/components/prism-python.js';
import 'prismjs/components/prism-perl.js';
import 'prismjs/components/prism-ruby.js';
import 'prismjs/components/prism-bash.js';
import 'prismjs/components/prism-makefile.js';
import 'prismjs/components/prism-lisp.js';
import 'prismjs/components/prism-latex.js';
import 'prismjs/components/prism-sql.js';
import type { TokenStream } from 'prismjs';
import type { Text } from './text.js';

export type Piece = [text: string, kind: string | undefined];

const ENDINGS = {
  c: 'c h y l',
  cpp: 'cc cpp cxx hh hpp',
  java: 'java cs',
  javascript: 'js mjs json',
  typescript: 'ts',
  python: 'py',
  perl: 'pl pm',
  ruby: 'rb',
  bash: 'sh bash ksh',
  makefile: 'makefile mk mak am',
  lisp: 'el lisp scm',
  latex: 'tex sty',
  sql: 'sql',
  css: 'css',
  markup: 'html htm xml svg sgml',
};

const INTERPRETERS: Record<string, string> = { sh: 'bash', perl: 'perl', python: 'python', ruby: 'ruby' };

/** Beyond these, tokenizing could hold the page up. */
const [MOST_BYTES, LONGEST_LINE] = [200_000, 500];

/** Undefined for prose, and for any language that is not known. */
export function languageOf(path: string, text: Text): string | undefined {
  const ending = path
    .toLowerCase()
    .replace(/\.in$/, '')
    .replace(/.*[./]/s, '');
  const interpreter = /^#!.*?(sh|perl|python|ruby)[\d.]*\b/.exec(
    text.lineCount > 0 ? text.line(0).slice(0, 100) : '',
  )?.[1];
  return (
    Object.entries(ENDINGS).find(([, endings]) => endings.split(' ').includes(ending))?.[0] ??
    INTERPRETERS[interpreter ?? '']
  );
}

/** The pieces of each line, or undefined if the text is too large. */
export function highlight(text: Text, language: string): Piece[][] | undefined {
  if (text.bytes.length > MOST_BYTES) return undefined;
  const source = Array.from({ length: text.lineCount }, (_, index) => text.line(index));
  if (source.some(({ length }) => length > LONGEST_LINE)) return undefined;
  const lines: Piece[][] = [[]];
  function add(stream: TokenStream, kind?: string): void {
    if (Array.isArray(stream)) return stream.forEach((token) => add(token, kind));
    if (typeof stream !== 'string') {
      return add(stream.content, /punctuation|operator/.test(stream.type) ? kind : stream.type);
    }
    stream.split('\n').forEach((part, index) => {
      if (index > 0) lines.push([]);
      const last = lines.at(-1)!.at(-1);
      if (last && last[1] === kind) last[0] += part;
      else lines.at(-1)!.push([part, kind]);
    });
  }
  const { Prism } = window as unknown as { Prism: typeof import('prismjs') };
  add(Prism.tokenize(source.join('\n'), Prism.languages[language]!));
  return lines;
}
