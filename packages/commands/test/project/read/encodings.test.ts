import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../../tools/support/programs.js';
import { decoderFor } from '../../../src/index.js';

const decode = (names, ...bytes) => decoderFor(names)(Uint8Array.from(bytes));

describe.skipIf(lacks('iconv', findOnPath('iconv')))('what iconv encodes is decoded again', () => {
  const SAMPLES = {
    'latin7 ISO8859-13': 'ąž',
    latin8: 'ŵ',
    'latin9 ISO_8859-15//TRANSLIT': '€',
    'cp874 TIS-620': 'ไทย',
    'cp866 KOI8R KOI8U MAC-CYRILLIC windows-1251': 'Привет',
    'macintosh utf8': 'é',
    'SHIFT-JIS cp932 WINDOWS-31J eucjp ujis EUC-JP-MS iso2022jp': '日本',
    'euckr cp949 uhc': '한',
    'euccn cp936 cp950 BIG5HKSCS': '中',
    'us-ascii': 'a',
  };
  const cases = Object.entries(SAMPLES).flatMap(([names, text]) => names.split(' ').map((name) => [name, text]));

  test.each(cases)('%s', (name, text) => {
    expect(decode(name, ...execFileSync('iconv', ['-f', 'utf-8', '-t', name], { input: text }))).toBe(text);
  });

  test.each(['CP437', 'IBM850', '852'])('every byte of the DOS code page %s', (name) => {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const expected = execFileSync('iconv', ['-f', name, '-t', 'utf-8'], { input: bytes, encoding: 'utf8' });
    expect(decode(name, ...bytes)).toBe(expected);
  });
});

test.each(['cp1252', 'Windows1252'])('%s is not read as Latin-1', (name) => expect(decode(name, 0x80)).toBe('€'));

test('MacRoman is known by that name too', () => expect(decode('MacRoman', 0x8e)).toBe('é'));

test('of several encodings, the first that fits counts', () => {
  expect(decode('utf-8, cp1252', 0xc3, 0xa9)).toBe('é');
  expect(decode('utf-8, cp1252', 0x80)).toBe('€');
});

test('bytes that do not fit are an error, and do not spoil the next text', () => {
  expect(() => decode('utf-8', 0xff)).toThrow(TypeError);
  const decoder = decoderFor('shift_jis');
  expect(() => decoder(Uint8Array.of(0x93))).toThrow(TypeError);
  expect(decoder(Uint8Array.of(0x93, 0xfa))).toBe('日');
  expect(() => decoder(Uint8Array.of(0x93))).toThrow(TypeError);
});

test.each(['klingon', 'utf-8,klingon', 'constructor', 'x437', '437x'])('%s is unknown', (name) => {
  expect(decoderFor(name)).toBeUndefined();
});
