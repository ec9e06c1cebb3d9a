import { spellings, type CommandRow } from '@commav/command-line';

function escape(text: string): string {
  return text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replaceAll('~', '\\(ti').replaceAll("'", '\\(aq');
}

/** Running text, in lines of at most 78 characters where there is a space to break at. No line may start like a request. */
function filled(text: string): string {
  const lines = escape(text).match(/\S.{0,75}(?= |$)|\S+/g) ?? [];
  return lines.map((line) => line.trimEnd().replace(/^\./, '\\&.')).join('\n');
}

export function taggedList(rows: [string, string][]): string[] {
  return rows.map(([tag, text]) => `.TP\n\\fB${escape(tag)}\\fR\n${filled(text)}`);
}

export function paragraphs(texts: string[]): string[] {
  return texts.map((text) => `.PP\n${filled(text)}`);
}

export function optionList({ options }: CommandRow): string[] {
  return taggedList(
    options.map((row) => [spellings(row), row.summary + (row.choices ? ` One of: ${row.choices.join(', ')}.` : '')]),
  );
}

export function synopsis(invocation: string, operands: string): string {
  return `.PP\n\\fB${escape(invocation)}\\fR [\\fIoptions\\fR] ${escape(operands)}`;
}

export function subsection(title: string): string {
  return `.SS "${escape(title)}"`;
}

/** The day of the build, or the one that SOURCE_DATE_EPOCH sets for a reproducible build. */
function buildDay(): string {
  const { SOURCE_DATE_EPOCH } = process.env;
  return new Date(SOURCE_DATE_EPOCH ? Number(SOURCE_DATE_EPOCH) * 1000 : Date.now()).toISOString().slice(0, 10);
}

/** A page in roff. Sections without lines are left out. */
export function manPage(name: string, summary: string, version: string, sections: Record<string, string[]>): string {
  const body = Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? [`.SH "${title}"`, ...lines] : [],
  );
  const purpose = summary.charAt(0).toLowerCase() + summary.slice(1, -1);
  const head = [
    `.TH ${name.toUpperCase()} 1 ${buildDay()} "commav ${version}" "User Commands"`,
    '.nh',
    '.ad l',
    '.SH NAME',
    filled(`${name} - ${purpose}`),
  ];
  // A heading starts a paragraph by itself.
  return `${[...head, ...body].join('\n')}\n`.replace(/^(\.S[HS] .*\n)\.PP\n/gm, '$1');
}
