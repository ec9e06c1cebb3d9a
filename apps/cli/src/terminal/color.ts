import type { Terminal } from './terminal.js';

export type ColorChoice = 'auto' | 'always' | 'never';

export function usesColor(terminal: Terminal, choice: ColorChoice | undefined = 'auto'): boolean {
  return choice === 'auto' ? !process.env.NO_COLOR && terminal.supportsEscapes(1) : choice === 'always';
}

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Paint = (color: keyof typeof CODES, text: string) => string;

export function painter(terminal: Terminal, choice: ColorChoice | undefined): Paint {
  return usesColor(terminal, choice)
    ? (color, text) => text && `\x1b[${CODES[color]}m${text}\x1b[0m`
    : (_, text) => text;
}
