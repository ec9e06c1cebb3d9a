export const NEWLINE = 10;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The offset of each line's start, and last the length of the text. */
export function findLineStarts(bytes: Uint8Array): Uint32Array {
  const { length } = bytes;
  const view = viewOf(bytes);
  let starts = new Uint32Array((length >>> 5) + 16);
  let count = 1;
  for (let position = 0; position < length;) {
    // Four bytes at a time while none is a newline: the test is the usual one for a zero byte.
    for (; position + 4 <= length; position += 4) {
      const word = view.getInt32(position, true) ^ 0x0a0a0a0a;
      const found = (word - 0x01010101) & ~word & 0x80808080;
      if (found === 0) continue;
      position += (31 - Math.clz32(found & -found)) >> 3;
      break;
    }
    while (position < length && bytes[position++] !== NEWLINE);
    if (count === starts.length) starts = grown(starts, Math.min(count * 2, length + 1));
    starts[count++] = position;
  }
  return starts.subarray(0, count);
}

/** Far more than is needed, since memory costs nothing until it is touched, and each copy touches it all again. */
export function ampleFor(needed: number): number {
  return Math.min(needed * 32, needed * 2 + 2 ** 24, 2 ** 32 - 1);
}

export function grown(array: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(length);
  larger.set(array);
  return larger;
}

/** A text split into lines, each with its newline. The last may lack one. */
export class Lines {
  readonly starts: Uint32Array;
  readonly count: number;
  readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.starts = findLineStarts(bytes);
    this.count = this.starts.length - 1;
    this.view = viewOf(bytes);
  }

  slice(from: number, to: number): Uint8Array {
    return this.bytes.subarray(this.starts[from], this.starts[to]);
  }

  /** A line without its newline. */
  content(index: number): Uint8Array {
    return this.bytes.subarray(this.starts[index], this.starts[index + 1]! - (this.isComplete(index) ? 1 : 0));
  }

  isComplete(index: number): boolean {
    return this.bytes[this.starts[index + 1]! - 1] === NEWLINE;
  }

  /** Whether line `index` equals line `otherIndex` of `other`. */
  sameLine(index: number, other: Lines, otherIndex: number): boolean {
    let position = this.starts[index]!;
    let otherPosition = other.starts[otherIndex]!;
    const end = this.starts[index + 1]!;
    if (end - position !== other.starts[otherIndex + 1]! - otherPosition) return false;
    for (; position + 4 <= end; position += 4, otherPosition += 4) {
      if (this.view.getInt32(position, true) !== other.view.getInt32(otherPosition, true)) return false;
    }
    while (position < end) if (this.bytes[position++] !== other.bytes[otherPosition++]) return false;
    return true;
  }
}
