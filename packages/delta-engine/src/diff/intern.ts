import type { Lines } from '../lines.js';

/** The lines `from` to `to` (exclusive) of a text. */
export interface Region {
  lines: Lines;
  from: number;
  to: number;
}

function hashLine({ bytes, view, starts }: Lines, index: number): number {
  let position = starts[index]!;
  const end = starts[index + 1]!;
  let hash = end - position;
  for (; position + 4 <= end; position += 4) {
    hash = Math.imul(hash ^ view.getInt32(position, true), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  while (position < end) hash = Math.imul(hash ^ bytes[position++]!, 0x01000193);
  return hash ^ (hash >>> 13);
}

/** An open-addressing table from a line's content to the number of its first occurrence in either region. */
class LineNumbers {
  /** Each holds a line's number plus one and, in the bits above that, those of its hash. Zero is free. */
  private readonly slots: Int32Array;
  private readonly firstSize: number;

  constructor(
    private readonly first: Region,
    private readonly second: Region,
  ) {
    this.firstSize = first.to - first.from;
    const total = this.firstSize + second.to - second.from;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(total * 1.25 + 2)));
  }

  find(lines: Lines, index: number, ownNumber: number): number {
    const { slots, first, second, firstSize } = this;
    const mask = slots.length - 1;
    const hash = hashLine(lines, index);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot]!;
      if (entry === 0) {
        slots[slot] = (hash & ~mask) | (ownNumber + 1);
        return ownNumber;
      }
      if (((entry ^ hash) & ~mask) !== 0) continue;
      const known = (entry & mask) - 1;
      const isSame =
        known < firstSize
          ? lines.sameLine(index, first.lines, first.from + known)
          : lines.sameLine(index, second.lines, second.from + known - firstSize);
      if (isSame) return known;
    }
  }
}

/** Gives equal lines equal numbers, each below the total count of lines. */
export function internLines(first: Region, second: Region): [Int32Array, Int32Array] {
  const numbers = new LineNumbers(first, second);
  const firstIds = new Int32Array(first.to - first.from);
  for (let line = 0; line < firstIds.length; line++) {
    firstIds[line] = numbers.find(first.lines, first.from + line, line);
  }

  const secondIds = new Int32Array(second.to - second.from);
  // Most lines follow the same line as in the first text; trying that one saves the hash and a cache miss.
  let guess = 0;
  for (let line = 0; line < secondIds.length; line++, guess++) {
    if (guess < firstIds.length && second.lines.sameLine(second.from + line, first.lines, first.from + guess)) {
      secondIds[line] = firstIds[guess]!;
      continue;
    }
    const id = numbers.find(second.lines, second.from + line, firstIds.length + line);
    secondIds[line] = id;
    if (id < firstIds.length) guess = id;
  }
  return [firstIds, secondIds];
}
