// Runs the commands of one transcript.
import path from 'node:path';
import manifest from '../../../apps/cli/package.json' with { type: 'json' };
import { inProcessBin } from '../in-process/start.js';
import { changesBetween, Sandbox } from '../sandbox.js';
import { BRANCHED, SMALL_PROJECT } from '../testing.js';
import { commandsOf, type Section } from './document.js';
import { formatOutcome } from './format.js';

/** The clock stands still during a command, and moves on by a minute before the next. */
const START = Date.parse('2024-06-01T12:00:00Z');
const MINUTE = 60_000;

const HELPERS = `
  branched_history() { ${BRANCHED}; }
  small_project() { ${SMALL_PROJECT}; }
  on_terminal() { TERM=xterm script -qec "stty -onlcr; $1" /dev/null; }`;

/** A line that starts with one of our commands, for which the transcript also lists the files that it has changed. */
const OUR_COMMAND = new RegExp(
  `^(?:on_terminal ["'])?(?:\\w+=(?:'[^']*'|"[^"]*"|\\S*) )*(?:${Object.keys(manifest.bin).join('|')})\\b`,
);

/** The test server heeds the variable. A command that needs a process of its own gets the module preloaded. */
function fixedClockAt(now: number): string {
  return `export FIXED_CLOCK=${now} NODE_OPTIONS='--import "${path.join(import.meta.dirname, '../fixed-clock.mjs')}"'`;
}

/** How a section has left the directory and the clock. */
interface Ending {
  files: Sandbox | undefined;
  now: number;
}

export class TranscriptPlayer {
  /** All sections run here, since some files hold the name of their directory. */
  private readonly sandbox = new Sandbox(inProcessBin());
  private readonly empty = new Sandbox();
  private readonly endings = new Map<Section, Ending>();

  constructor(private readonly sections: Section[]) {}

  /** Returns each of the section's blocks as it should read. The section starts where the one that it lies in ends. */
  play(section: Section): string[] {
    const start = this.endingOf(section.parent);
    this.sandbox.copyFrom(start.files ?? this.empty);
    let { now } = start;
    const blocks = section.blocks.map((block) =>
      commandsOf(block)
        .map((command) => `$ ${command}\n${this.run(command, section.definitions, (now += MINUTE))}`)
        .join(''),
    );
    if (!this.endings.has(section) && this.sections.some(({ parent }) => parent === section)) {
      const files = new Sandbox();
      files.copyFrom(this.sandbox);
      this.endings.set(section, { files, now });
    }
    return blocks;
  }

  close(): void {
    for (const { files } of this.endings.values()) files?.remove();
    for (const sandbox of [this.sandbox, this.empty]) sandbox.remove();
  }

  private endingOf(section: Section | undefined): Ending {
    if (!section) return { files: undefined, now: START };
    if (!this.endings.has(section)) this.play(section);
    return this.endings.get(section)!;
  }

  private run(command: string, definitions: string, now: number): string {
    const { sandbox } = this;
    const before = OUR_COMMAND.test(command) ? sandbox.snapshot() : undefined;
    const outcome = sandbox.run(`${HELPERS}\n${fixedClockAt(now)}\n${definitions}\n${command}`);
    const changes = before ? changesBetween(before, sandbox.snapshot()) : [];
    // Git rewrites its own files at times that no test decides.
    const shown = changes.filter(({ name }) => !/(?:^|\/)\.git\//.test(name));
    return formatOutcome(outcome, shown)
      .replaceAll(sandbox.directory, '$PWD')
      .replace(/commav-\w{6}(?=\/)/g, 'commav-XXXXXX');
  }
}
