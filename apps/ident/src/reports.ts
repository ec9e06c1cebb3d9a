// Here, as all through this program, strings hold one byte a character.
import type { IdentMatch } from '@commav/keywords';
import { compileTemplate } from '@commav/command-line';

/** One way to show the findings. `file` is undefined for standard input. */
export interface Report {
  startFile(file: string | undefined): string;
  match(match: IdentMatch, file: string | undefined): string;
  endFile(hasMoreFiles: boolean): string;
  end(): string;
}

function byteString(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

export function classicReport(): Report {
  return {
    startFile: (file) => (file === undefined ? '' : `${file}:\n`),
    match: ({ text }) => `     ${byteString(text)}\n`,
    endFile: (hasMoreFiles) => (hasMoreFiles ? '\n' : ''),
    end: () => '',
  };
}

export function templateReport(template: string): Report {
  const line = compileTemplate<IdentMatch & { file: string }>(template, {
    file: ({ file }) => file,
    keyword: ({ keyword }) => byteString(keyword),
    value: ({ value }) => byteString(value),
    text: ({ text }) => byteString(text),
  });
  return {
    startFile: () => '',
    match: (match, file = '-') => line({ ...match, file }),
    endFile: () => '',
    end: () => '',
  };
}

/** JSON must be UTF-8, so anything else is taken for Latin-1. */
function jsonString(text: string): string {
  const isUtf8 = !Buffer.from(text, 'latin1').toString().includes('\ufffd');
  return JSON.stringify(isUtf8 ? text : Buffer.from(text).toString('latin1'));
}

export function jsonReport(): Report {
  let files = 0;
  let matches = 0;
  return {
    startFile(file = '-') {
      matches = 0;
      return `${files++ === 0 ? '[' : ','}\n{"file":${jsonString(file)},"keywords":[`;
    },
    match(match) {
      const [keyword, value, text] = [match.keyword, match.value, match.text].map((bytes) =>
        jsonString(byteString(bytes)),
      );
      return `${matches++ === 0 ? '' : ','}\n{"keyword":${keyword},"value":${value},"text":${text}}`;
    },
    endFile: () => ']}',
    end: () => (files === 0 ? '[]\n' : '\n]\n'),
  };
}
