/** A quick hash of 52 bits that is the same on every platform. Commit ids are made from it, so it must never change. */
export function hashOf(input: Uint8Array | string): number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < input.length; index++) {
    const unit = typeof input === 'string' ? input.charCodeAt(index) : input[index]!;
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return (scramble(high ^ scramble(low)) >>> 12) * 2 ** 32 + (scramble(low ^ scramble(high + 1)) >>> 0);
}

/** Spreads each bit of a 32-bit number over all the others. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return again ^ (again >>> 16);
}
