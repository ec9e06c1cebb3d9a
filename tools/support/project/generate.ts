// Random projects with branches, removals and partial tags, for property tests. A failure prints the builder's calls.
import fc from 'fast-check';
import { AWKWARD_FIELDS } from '../numbers.js';
import { build, SHAPES, type BuildOptions } from './build.js';
import { removed, type Branch, type FileChanges, type Files, type ProjectBuilder, type Shape } from './builder.js';
import type { TestProject } from './project.js';

export const PATHS = ['README', 'main.c', 'lib/a.c', 'lib/two words', 'lib/deep/é"', 'doc/guide'];
const LINES = ['one', 'two', 'three', '', 'an @ sign', 'caf\udce9', 'dos\r', '$Revision$'];

const lines = fc.array(fc.constantFrom(...LINES), { maxLength: 4 });

/** Mostly lines of text, but also an empty file, one without its last newline, and a binary one. */
export const texts: fc.Arbitrary<string> = fc.oneof(
  { weight: 8, arbitrary: lines.map((each) => each.map((line) => `${line}\n`).join('')) },
  { weight: 1, arbitrary: lines.map((each) => each.join('\n')) },
  { weight: 1, arbitrary: fc.constantFrom('\0\n\udcff', '\0') },
);

export const fileChanges: fc.Arbitrary<FileChanges> = fc.dictionary(
  fc.constantFrom(...PATHS),
  fc.option(texts, { nil: removed, freq: 4 }),
  { minKeys: 1, maxKeys: 3, noNullPrototype: true },
);

/** `line` picks the trunk or a branch from those that exist by then. */
type Step =
  { line: number; commit: FileChanges } | { line: number; name: 'tag' | 'branch'; paths: string[] | undefined };

const line = fc.nat(3);
const somePaths = fc.option(fc.subarray(PATHS, { minLength: 2 }), { nil: undefined, freq: 2 });
const step: fc.Arbitrary<Step> = fc.oneof(
  { weight: 3, arbitrary: fc.record({ line, commit: fileChanges }) },
  { weight: 2, arbitrary: fc.record({ line, name: fc.constantFrom('tag', 'branch'), paths: somePaths }) },
);

export interface GeneratedCommit {
  message: string;
  /** The day on which it was made, at noon. No two commits share one. */
  day: string;
  /** Undefined for the trunk. */
  branch: string | undefined;
  /** What its branch holds after it. */
  files: Files;
}

/** A project together with what was done to make it. */
export class GeneratedProject {
  readonly project: TestProject;
  readonly commits: GeneratedCommit[] = [];
  /** The files of the trunk, and of each tag and branch. */
  readonly named: Record<string, Files> = {};
  private readonly calls: string[] = [];

  constructor(
    readonly shape: Shape,
    steps: Step[],
    private readonly options: BuildOptions = {},
  ) {
    this.project = build((trunk) => this.play(trunk, steps), { shape, ...options });
  }

  [fc.toStringMethod](): string {
    const options = JSON.stringify({ shape: this.shape, ...this.options });
    return `build((trunk) => {\n${this.calls.map((call) => `  ${call};\n`).join('')}}, ${options})`;
  }

  private play(trunk: ProjectBuilder, steps: Step[]): void {
    const lines = new Map<string, ProjectBuilder | Branch>([['trunk', trunk]]);
    for (const [index, each] of steps.entries()) {
      const [lineName, line] = [...lines][each.line % lines.size]!;
      const present = line.files;
      if ('commit' in each) {
        const changes = Object.entries(each.commit).filter(([path, text]) => text !== (present[path] ?? removed));
        if (changes.length === 0) continue;
        const [day, message] = [`2020-01-${String(index + 1).padStart(2, '0')}`, `Step ${index}`];
        this.record(`${lineName}.commit`, `${day} 12:00`, message, Object.fromEntries(changes));
        line.commit(`${day} 12:00`, message, Object.fromEntries(changes));
        this.commits.push({ message, day, branch: line === trunk ? undefined : lineName, files: line.files });
        continue;
      }
      const held = Object.entries(present).filter(([path]) => each.paths?.includes(path) ?? true);
      if (held.length === 0) continue;
      const [name, paths] = [`${each.name.toUpperCase()}_${index}`, each.paths && held.map(([path]) => path)];
      this.record(`${each.name === 'tag' ? '' : `const ${name} = `}${lineName}.${each.name}`, name, paths);
      if (each.name === 'tag') line.tag(name, paths);
      else lines.set(name, line.branch(name, paths));
      this.named[name] = Object.fromEntries(held);
    }
    for (const [name, { files }] of lines) this.named[name] = files;
  }

  private record(method: string, ...args: unknown[]): void {
    this.calls.push(`${method}(${JSON.stringify(args.filter((each) => each !== undefined)).slice(1, -1)})`);
  }
}

/** Each starts with a commit of three files. Most have gaps in their numbers, so that a short history reaches 1.10 or 1.100. */
export function projects(shapes = SHAPES, options?: BuildOptions): fc.Arbitrary<GeneratedProject> {
  const start = fc.record({ README: texts, 'lib/a.c': texts, 'lib/two words': texts });
  return fc
    .tuple(
      fc.constantFrom(...shapes),
      start,
      fc.array(step, { maxLength: 16, size: 'max' }),
      fc.shuffledSubarray(AWKWARD_FIELDS),
    )
    .map(
      ([shape, commit, steps, fields]) =>
        new GeneratedProject(shape, [{ line: 0, commit }, ...steps], { fields, ...options }),
    );
}
