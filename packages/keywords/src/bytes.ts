export const DOLLAR = 0x24;
export const COLON = 0x3a;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;

export function isBlank(byte: number | undefined): boolean {
  return byte === SPACE || byte === 0x09;
}

export function isSpace(byte: number): boolean {
  return byte === SPACE || (byte >= 0x08 && byte <= 0x0d);
}

/** For this package's own ASCII words. */
export function ascii(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export function join(parts: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Whether `bytes` holds `part` at `offset`. */
export function holds(bytes: Uint8Array, offset: number, part: Uint8Array): boolean {
  if (offset + part.length > bytes.length) return false;
  for (let index = 0; index < part.length; index++) if (bytes[offset + index] !== part[index]) return false;
  return true;
}
