export { sameBytes } from '@commav/format-grammar/revisions/internal';

/** Node's arrays have a far faster `indexOf` and comparison. Everything here also works without them. */
const { Buffer: NodeBytes } = globalThis as Partial<typeof globalThis>;

/** The same memory, in the class that searches fastest. */
export function searchable(bytes: Uint8Array): Uint8Array {
  return !NodeBytes || NodeBytes.isBuffer(bytes) ? bytes : NodeBytes.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array {
  if (NodeBytes) return NodeBytes.concat(chunks);
  const bytes = new Uint8Array(sizeOf(chunks));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function sizeOf(chunks: Uint8Array[]): number {
  return chunks.reduce((size, chunk) => size + chunk.length, 0);
}

/** One character for each byte, so that offsets carry over. Only ASCII is sure to keep its meaning. */
export function toByteString(bytes: Uint8Array): string {
  if (!NodeBytes) return new TextDecoder('latin1').decode(bytes);
  return NodeBytes.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

export function includesBytes(bytes: Uint8Array, wanted: Uint8Array): boolean {
  if (NodeBytes) return NodeBytes.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(wanted as Buffer);
  return toByteString(bytes).includes(toByteString(wanted));
}

/** No text format has NUL bytes, other than UTF-16. */
export function holdsNul(bytes: Uint8Array): boolean {
  return searchable(bytes).includes(0);
}

/** For a result that callers may pass to `Blob` or `Response`, whose types exclude a `SharedArrayBuffer`. We never make one. */
export function unshared(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return bytes as Uint8Array<ArrayBuffer>;
}
