import { spellings, type CommandRow } from '@commav/command-line';

function escape(text: string): string {
  return text
    .replaceAll('\\', '\\e')
    .replaceAll('-', '\\-')
    .replaceAll('~', '\\(ti')
    .replaceAll("'", '\\(aq')
    .replace(/^\./, '\\&.');
}

export function taggedList(rows: [string, string][]): string[] {
  return rows.map(([tag, text]) => `.TP\n\\fB${escape(tag)}\\fR\n${escape(text)}`);
}

export function paragraphs(texts: string[]): string[] {
  return texts.map((text) => `.PP\n${escape(text)}`);
}

export function optionList({ options }: CommandRow): string[] {
  return taggedList(
    options.map((row) => [spellings(row), row.summary + (row.choices ? ` One of: ${row.choices.join(', ')}.` : '')]),
  );
}

export function synopsis(invocation: string, operands: string): string {
  return `\\fB${escape(invocation)}\\fR [\\fIoptions\\fR] ${escape(operands)}\n.br`;
}

export function subsection(title: string): string {
  return `.SS "${escape(title)}"`;
}

/** A page in roff. Sections without lines are left out. */
export function manPage(name: string, summary: string, version: string, sections: Record<string, string[]>): string {
  const body = Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? [`.SH "${title}"`, ...lines] : [],
  );
  const purpose = summary.charAt(0).toLowerCase() + summary.slice(1, -1);
  const head = [
    `.TH ${name.toUpperCase()} 1 "" "commav ${version}" "User Commands"`,
    '.nh',
    '.ad l',
    '.SH NAME',
    `${name} \\- ${escape(purpose)}`,
  ];
  return `${[...head, ...body].join('\n')}\n`;
}
