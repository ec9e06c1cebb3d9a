import { expect, test } from 'vitest';
import { IdentScanner } from '../src/index.js';

const bytes = (text) => Buffer.from(text);
const string = (content) => Buffer.from(content).toString();
test('the scanner finds the same wherever the chunks are cut', () => {
  const text = bytes('$$ $Id: 日本 $x$Rev:: 7  #$ $No: $ $Bad: a\n $ $');
  for (let size = 1; size <= text.length; size++) {
    const scanner = new IdentScanner();
    const found = [];
    for (let start = 0; start < text.length; start += size) {
      found.push(...scanner.push(text.subarray(start, start + size)));
    }
    expect(found.map(({ keyword, value }) => `${string(keyword)}=${string(value)}`)).toEqual([
      'Id=日本',
      'Rev=7',
      'No=',
    ]);
  }
});
