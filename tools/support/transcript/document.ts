// A transcript is a Markdown file whose `console` blocks show commands with what they did. CONTRIBUTING.md has the format.

export interface Section {
  /** Its heading, after those of the sections that it lies in. */
  title: string;
  parent: Section | undefined;
  /** The shell functions and variables of its `sh` blocks, and those of the sections that it lies in. */
  definitions: string;
  blocks: Block[];
}

export interface Block {
  /** All between the fences. */
  text: string;
}

export interface Document {
  sections: Section[];
  /** The whole file, with each block as it now stands. */
  toText(): string;
}

const FENCE = '```';

/** Whatever could leave a command unplayed is an error. */
export function parseDocument(text: string): Document {
  const lines = text.split(/(?<=\n)/);
  const sections: Section[] = [];
  const parts: (string | Block)[] = [];
  const enclosing: Section[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const fault = (reason: string): Error => new Error(`line ${index + 1}: ${reason}`);
    const [, marks, heading] = /^(#+) (.*)/.exec(line) ?? [];
    parts.push(line);
    if (marks) {
      if (marks.length > enclosing.length + 1) throw fault('a heading skips a level');
      enclosing.length = marks.length - 1;
      const parent = enclosing.at(-1);
      const title = parent ? `${parent.title}: ${heading}` : heading!;
      enclosing.push({ title, parent, definitions: parent?.definitions ?? '', blocks: [] });
      sections.push(enclosing.at(-1)!);
    } else if (line.trimStart().startsWith(FENCE)) {
      const [section, end] = [enclosing.at(-1), lines.indexOf(`${FENCE}\n`, index + 1)];
      if (!section) throw fault('a transcript must start with a heading');
      if (end < 0) throw fault('the block has no closing fence on a line of its own');
      const block = { text: lines.slice(index + 1, end).join('') };
      if (line === `${FENCE}sh\n`) section.definitions += block.text;
      else if (line !== `${FENCE}console\n`) throw fault('a block must be marked as just console or sh');
      else if (!block.text.startsWith('$ ')) throw fault('a block must start with a command');
      else if (commandsOf(block).some((command) => /\\$|<</.test(command))) {
        throw fault('a command must fit on one line');
      } else section.blocks.push(block);
      parts.push(block, lines[end]!);
      index = end;
    } else if (line.startsWith('$ ')) throw fault('a command stands outside any block');
  }
  return { sections, toText: () => parts.map((part) => (typeof part === 'string' ? part : part.text)).join('') };
}

export function commandsOf({ text }: Block): string[] {
  return text.split('\n').flatMap((line) => (line.startsWith('$ ') ? line.slice(2) : []));
}
