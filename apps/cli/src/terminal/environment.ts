import { decodeText } from '@commav/format-grammar';
import { originalStrings } from '@commav/command-line';

export function variable(name: string): string | undefined {
  const value = process.env[name];
  if (!value?.includes('\ufffd')) return value;
  const entry = originalStrings('environ')
    ?.map(decodeText)
    .find((each) => each.startsWith(`${name}=`));
  return entry?.slice(name.length + 1) ?? value;
}

/** The options in `RCSINIT`: split at white space, where a backslash keeps the next character. */
export function initialArguments(): string[] {
  const words = variable('RCSINIT')?.match(/(?:\\.|[^ \b\t-\r])+/gs) ?? [];
  return words.map((word) => word.replace(/\\(.)/gs, '$1'));
}
