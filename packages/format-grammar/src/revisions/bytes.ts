/** Node's comparison is far faster than a loop. */
const { Buffer: NodeBytes } = globalThis as { Buffer?: { compare(left: Uint8Array, right: Uint8Array): number } };

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  if (NodeBytes) return NodeBytes.compare(left, right) === 0;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}
