// `TextDecoder` knows most of iconv's encodings, but often by other names.

export type Decode = (bytes: Uint8Array) => string;

/** Keys are in lower case, without punctuation. */
const ALIASES: Record<string, string> = {
  latin7: 'iso-8859-13',
  latin8: 'iso-8859-14',
  latin9: 'iso-8859-15',
  latin10: 'iso-8859-16',
  cp874: 'windows-874',
  tis620: 'windows-874',
  cp866: 'ibm866',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  macroman: 'macintosh',
  maccyrillic: 'x-mac-cyrillic',
  shiftjis: 'shift_jis',
  cp932: 'shift_jis',
  windows31j: 'shift_jis',
  eucjp: 'euc-jp',
  ujis: 'euc-jp',
  eucjpms: 'euc-jp',
  iso2022jp: 'iso-2022-jp',
  euckr: 'euc-kr',
  cp949: 'euc-kr',
  uhc: 'euc-kr',
  euccn: 'gbk',
  cp936: 'gbk',
  cp950: 'big5',
  big5hkscs: 'big5',
  usascii: 'ascii',
};

/** The upper halves of DOS's code pages, which it lacks. */
const DOS_PAGES: Record<string, string> = {
  437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  852: 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
};

/**
 * Makes a decoder for what the `encoding` option takes: names split by commas. It uses the first encoding that fits, and
 * throws if none does. The result is undefined if a name is unknown.
 */
export function decoderFor(names: string): ((bytes: Uint8Array) => string) | undefined {
  const decoders = names.split(',').map((name) => singleDecoder(name.trim()));
  if (decoders.includes(undefined)) return undefined;
  return (decoders as Decode[]).reduce((first, second) => (bytes) => {
    try {
      return first(bytes);
    } catch {
      return second(bytes);
    }
  });
}

function singleDecoder(name: string): Decode | undefined {
  const plain = name.toLowerCase().replace(/\/\/.*|[^a-z\d]/g, '');
  const upperHalf = DOS_PAGES[/^(?:cp|ibm)?(\d+)$/.exec(plain)?.[1] ?? 0];
  if (upperHalf) {
    return (bytes) => Array.from(bytes, (byte) => upperHalf[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
  const alias = Object.hasOwn(ALIASES, plain)
    ? ALIASES[plain]!
    : plain.replace(/^iso8859/, '$&-').replace(/^windows/, '$&-');
  for (const label of [name, alias]) {
    try {
      return strictDecoder(label);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return undefined;
}

function strictDecoder(label: string): Decode {
  let decoder = new TextDecoder(label, { fatal: true });
  if (decoder.encoding === 'utf-8') return (bytes) => decoder.decode(bytes);
  return (bytes) => {
    try {
      // Streaming keeps Node from a shortcut that reads windows-1252 as plain Latin-1.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch (error) {
      // It may still hold part of a character.
      decoder = new TextDecoder(label, { fatal: true });
      throw error;
    }
  };
}
