// Scenarios are shell lines under headings, `== name` or `== name < starting point`. A transcript holds what each line did.
import fs from 'node:fs';
import path from 'node:path';
import { changesBetween, Sandbox } from '../support/sandbox.js';

const SCENARIOS = path.join(import.meta.dirname, 'scenarios');

/** The scenarios of this suite are also the starting points of all others. */
const STARTING_POINTS = 'starting-points';

export interface Scenario {
  name: string;
  start: string | undefined;
  steps: string[];
}

export function suiteNames(): string[] {
  return fs.readdirSync(SCENARIOS).map((file) => path.parse(file).name);
}

export function readSuite(suite: string): Scenario[] {
  const [, ...blocks] = fs.readFileSync(path.join(SCENARIOS, `${suite}.txt`), 'utf8').split(/^== /m);
  return blocks.map((block) => {
    const [heading = '', ...lines] = block.split('\n');
    const [name = '', start] = heading.split(' < ');
    return { name, start, steps: lines.filter((line) => line !== '' && !line.startsWith('#')) };
  });
}

export function transcriptPath(suite: string): string {
  return path.join(import.meta.dirname, 'transcripts', `${suite}.txt`);
}

export function readTranscripts(suite: string): Map<string, string> {
  const blocks = fs.readFileSync(transcriptPath(suite), 'utf8').split(/^(?=== )/m);
  return new Map(blocks.map((block) => [block.slice(3, block.indexOf('\n')), block]));
}

/** Hides what differs between runs: the directory, and the present time. Scenarios' own dates are all before 2025. */
export function withoutVaryingParts(text: string, sandbox: Sandbox): string {
  return text
    .replaceAll(sandbox.directory, '<folder>')
    .replace(/20(?:2[5-9]|[3-8]\d)[-/.]\d\d[-/.]\d\d[ .]+\d\d[:.]\d\d[:.]\d\d(?:-0[78])?/g, '<now>');
}

function quoted(sign: string, text: string): string {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const escape = (line: string): string =>
    line.replace(/[^\t\n -[\]-~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return lines.map((line) => `${sign}${escape(line)}${line.endsWith('\n') ? '' : '\\\n'}`).join('');
}

/** Plays scenarios with one implementation. */
export class Player {
  private readonly starts = new Map<string, Sandbox>();

  constructor(private readonly bin: string) {}

  /** `>` is stdout, `!` stderr, `?` the exit status; then each file that has changed, with its mode. */
  play(scenario: Scenario): string {
    const sandbox = this.sandboxFor(scenario);
    const clean = (text: string): string => withoutVaryingParts(text, sandbox);
    let transcript = `== ${scenario.name}\n`;
    const snapshot = (): Record<string, string> =>
      Object.fromEntries(Object.entries(sandbox.snapshot()).map(([name, content]) => [name, clean(content)]));
    let before = snapshot();
    for (const step of scenario.steps) {
      const { stdout, stderr, status } = sandbox.run(step);
      transcript += `$ ${step}\n${quoted('>', clean(stdout))}${quoted('!', clean(stderr))}? ${status}\n`;
      const after = snapshot();
      for (const { name, after: content } of changesBetween(before, after)) {
        transcript += `file ${JSON.stringify(name)} ${content === undefined ? 'removed' : JSON.stringify(content)}\n`;
      }
      before = after;
    }
    sandbox.remove();
    return transcript;
  }

  close(): void {
    for (const sandbox of this.starts.values()) sandbox.remove();
  }

  private sandboxFor({ start }: Scenario): Sandbox {
    const sandbox = new Sandbox(this.bin);
    if (start !== undefined) sandbox.copyFrom(this.startingPoint(start));
    return sandbox;
  }

  private startingPoint(name: string): Sandbox {
    if (!this.starts.has(name)) {
      const scenario = readSuite(STARTING_POINTS).find((each) => each.name === name)!;
      const sandbox = this.sandboxFor(scenario);
      sandbox.ok(scenario.steps.join('\n'));
      this.starts.set(name, sandbox);
    }
    return this.starts.get(name)!;
  }
}
