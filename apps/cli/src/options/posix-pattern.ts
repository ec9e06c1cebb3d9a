const CLASSES: Record<string, string> = {
  alnum: '\\p{L}0-9',
  alpha: '\\p{L}',
  blank: ' \\t',
  cntrl: '\\p{Cc}',
  digit: '0-9',
  graph: '!-~\\xa1-\\u{10ffff}',
  lower: '\\p{Ll}',
  print: ' -~\\xa0-\\u{10ffff}',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: '\\p{Lu}',
  xdigit: '0-9A-Fa-f',
};

const ESCAPES: Record<string, string> = {
  '(': '(',
  ')': ')',
  '|': '|',
  '+': '+',
  '?': '?',
  '<': '\\b(?=\\w)',
  '>': '\\b(?<=\\w)',
  '`': '^',
  "'": '$',
  w: '\\w',
  W: '\\W',
  s: '\\s',
  S: '\\S',
  b: '\\b',
  B: '\\B',
};

const TOKEN = /\\\{\d*,?\d*\\\}|\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|./gsu;

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function bracket(token: string): string {
  const [, negation, members = ''] = /^\[(\^?)(.*)\]$/s.exec(token)!;
  const translated = members.replace(/\[:(\w+):\]|(?<=.)-(?=.)|./gsu, (member, name?: string, offset = 0) => {
    if (name !== undefined && !CLASSES[name]) throw new SyntaxError('Invalid character class name');
    const isRange = member === '-' && offset > 0 && offset < members.length - 1;
    return name ? CLASSES[name]! : isRange ? '-' : literal(member);
  });
  return `[${negation}${translated}]`;
}

/** Compiles a POSIX basic regular expression, with GNU's extensions, as `diff -I` and `-F` take them. */
export function compileBasicPattern(pattern: string): RegExp {
  const tokens = pattern.match(TOKEN) ?? [];
  const opens = (index: number): boolean => index < 0 || tokens[index] === '\\(' || tokens[index] === '\\|';
  const source = tokens.map((token, index) => {
    if (token === '[') throw new SyntaxError('Unmatched [');
    if (token === '\\') throw new SyntaxError('Trailing backslash');
    if (token === '^' && opens(index - 1)) return '^';
    if (token === '$' && [undefined, '\\)', '\\|'].includes(tokens[index + 1])) return '$';
    // A star with nothing to repeat is a plain one, and a second star adds nothing.
    if (token === '*' && !opens(index - 1) && !(tokens[index - 1] === '^' && opens(index - 2))) {
      return tokens[index - 1] === '*' && index > 1 ? '' : '*';
    }
    if (token === '.') return '.';
    if (token.startsWith('[')) return bracket(token);
    if (token.startsWith('\\{')) return token.replaceAll('\\', '').replace('{,', '{0,');
    if (/^\\[1-9]$/.test(token)) return `(?:${token})`;
    return token.startsWith('\\') ? (ESCAPES[token.slice(1)] ?? literal(token.slice(1))) : literal(token);
  });
  return new RegExp(source.join(''), 'su');
}
