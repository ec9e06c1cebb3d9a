// The other kinds of pattern that `grep` takes, rewritten as basic regular expressions.

export function fromFixed(text: string): string {
  return text.replace(/[$*.[\\^]/g, '\\$&');
}

const BRACKETS = String.raw`\[\^?\]?(?:\[:\w+:\]|[^\]])*\]`;
const INTERVAL = String.raw`\{\d*,?\d*\}`;

/** The two kinds differ in whether these characters are operators with a backslash or without. */
export function fromExtended(pattern: string): string {
  return pattern.replace(new RegExp(String.raw`${BRACKETS}|${INTERVAL}|\\.|[(|)+?]`, 'gs'), (token) => {
    if (token[0] === '[') return token;
    if (token[0] === '{') return `\\${token.slice(0, -1)}\\}`;
    if (token[0] === '\\') return '(|)+?{}'.includes(token[1]!) ? token[1]! : token;
    return `\\${token}`;
  });
}
