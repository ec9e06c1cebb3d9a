import { eastAsianWidth } from 'get-east-asian-width';

let invisible: RegExp | undefined;

/** The length in bytes and the width in terminal columns of the UTF-8 character at a position. */
export function measureCharacter(bytes: Uint8Array, position: number): [length: number, width: number] {
  const lead = bytes[position]!;
  if (lead < 0x80) return [1, Number(lead >= 0x20 && lead < 0x7f)];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const byte = bytes[position + index] ?? 0;
    if ((byte & 0xc0) !== 0x80) return [1, 0];
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  if (length === 0 || codePoint > 0x10ffff) return [1, 0];
  const character = String.fromCodePoint(codePoint);
  // Built late: Unicode properties take time to load, and few runs need them.
  invisible ??= new RegExp('[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}]', 'u');
  return [length, invisible.test(character) ? 0 : eastAsianWidth(codePoint)];
}
