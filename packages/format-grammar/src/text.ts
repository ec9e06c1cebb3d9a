// Bytes that are not UTF-8 travel in strings as the lone surrogates U+DC80 to U+DCFF.
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

let decoder: InstanceType<typeof TextDecoder> | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return (decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function sequenceLength(lead: number): number {
  return lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

function decodeMixed(bytes: Uint8Array, strayBase: number): string {
  let text = '';
  for (let index = 0; index < bytes.length;) {
    const lead = bytes[index]!;
    const length = sequenceLength(lead);
    const isSequence = length > 1 && (bytes[index + 1]! & 0xc0) === 0x80;
    const character = isSequence ? decodeUtf8(bytes.subarray(index, index + length)) : undefined;
    text += character ?? String.fromCharCode(lead < 0x80 ? lead : strayBase + lead);
    index += character === undefined ? 1 : length;
  }
  return text;
}

/** Decodes UTF-8 without loss: {@link encodeText} gives back the same bytes, whatever they were. */
export function decodeText(bytes: Uint8Array): string {
  return decodeUtf8(bytes) ?? decodeMixed(bytes, ESCAPE_BASE);
}

/** Decodes for people to read: as UTF-8, taking any other byte as Latin-1. */
export function readableText(bytes: Uint8Array): string {
  return decodeUtf8(bytes) ?? decodeMixed(bytes, 0);
}

/** Encodes as UTF-8, restoring the bytes that {@link decodeText} could not decode. */
export function encodeText(text: string): Uint8Array {
  const utf8 = (encoder ??= new TextEncoder());
  if (!ESCAPED_BYTE.test(text)) return utf8.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(ESCAPED_BYTE).forEach((part, index) => {
    if (index % 2 === 1) bytes[length++] = part.charCodeAt(0) - ESCAPE_BASE;
    else length += utf8.encodeInto(part, bytes.subarray(length)).written;
  });
  return bytes.subarray(0, length);
}
