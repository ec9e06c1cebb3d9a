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

const HEADING_OR_BLOCK = /^(#+) (.*)\n|^```(console|sh)\n([^]*?)^```\n/gm;

export function parseDocument(text: string): Document {
  const sections: Section[] = [];
  const parts: (string | Block)[] = [];
  const enclosing: Section[] = [];
  let copied = 0;
  for (const { 1: marks, 2: heading, 3: language, 4: content = '', index } of text.matchAll(HEADING_OR_BLOCK)) {
    if (marks) {
      enclosing.length = Math.min(enclosing.length, marks.length - 1);
      const parent = enclosing.at(-1);
      const title = parent ? `${parent.title}: ${heading}` : heading!;
      enclosing.push({ title, parent, definitions: parent?.definitions ?? '', blocks: [] });
      sections.push(enclosing.at(-1)!);
      continue;
    }
    const section = enclosing.at(-1);
    if (!section) throw new Error('a transcript must start with a heading');
    if (language === 'sh') {
      section.definitions += content;
      continue;
    }
    if (!content.startsWith('$ ')) throw new Error(`${section.title}: a block must start with a command`);
    const [block, start] = [{ text: content }, index + '```console\n'.length];
    section.blocks.push(block);
    parts.push(text.slice(copied, start), block);
    copied = start + content.length;
  }
  parts.push(text.slice(copied));
  return { sections, toText: () => parts.map((part) => (typeof part === 'string' ? part : part.text)).join('') };
}

export function commandsOf({ text }: Block): string[] {
  return text.split('\n').flatMap((line) => (line.startsWith('$ ') ? line.slice(2) : []));
}
