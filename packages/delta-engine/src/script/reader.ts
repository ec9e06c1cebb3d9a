import { toByteString } from '../byte-sink.js';
import { NEWLINE } from '../lines.js';

/** What is wrong with an edit script. */
export type ScriptErrorCode = 'bad-command' | 'out-of-range' | 'out-of-order' | 'truncated';

/** An edit script that is malformed, or does not fit the text it is applied to. */
export class ScriptError extends Error {
  /** Always `ScriptError`. */
  override readonly name = 'ScriptError';

  constructor(
    /** The kind of fault. */
    readonly code: ScriptErrorCode,
    message: string,
    /** The byte offset in the script of the faulty command. */
    readonly offset: number,
  ) {
    super(message);
  }
}

const RETURN = 0x0d;
const ADD = 0x61;
const DELETE = 0x64;

/** Steps through the commands of an edit script: `aLINE COUNT` followed by the lines, and `dLINE COUNT`. */
export class ScriptReader {
  isAddition = false;
  /** How many lines of the original text come before the edit. */
  line = 0;
  count = 0;
  /** After `next`, the start of the added lines, which the caller must take with `takeLine`. */
  position = 0;
  private commandStart = 0;
  private linesPassed = 0;
  private deletionStart = 0;

  /** Some wikis leave an empty line at the start or the end of a script. */
  constructor(private readonly script: Uint8Array) {
    if (script[0]! <= RETURN) this.position = this.afterEmptyLines();
  }

  next(): boolean {
    const { script } = this;
    if (this.position >= script.length) return false;
    if (script[this.position]! <= RETURN && this.afterEmptyLines() === script.length) return false;
    this.commandStart = this.position;
    const letter = script[this.position++];
    const line = this.number();
    this.count = this.number();
    if (script[this.position] !== NEWLINE) this.skipBlanks();
    const isEnded = this.position === script.length || script[this.position++] === NEWLINE;
    if ((letter !== ADD && letter !== DELETE) || line < 0 || this.count <= 0 || !isEnded) {
      const command = toByteString(script.subarray(this.commandStart, this.commandStart + 60)).split('\n')[0]!;
      throw this.error('bad-command', `bad diff output line: ${command.replace(/[^ -~]/g, '?')}`);
    }
    this.isAddition = letter === ADD;
    this.line = this.isAddition ? line : line - 1;
    // Some programs write a replacement's addition at the first deleted line rather than at the last.
    if (this.isAddition && this.line < this.linesPassed && this.line >= this.deletionStart) {
      this.line = this.linesPassed;
    }
    if (this.line < this.linesPassed) throw this.error('out-of-order', 'backward edit in edit script');
    this.deletionStart = this.line;
    this.linesPassed = this.line + (this.isAddition ? 0 : this.count);
    return true;
  }

  /** Steps over one added line and gives its end. */
  takeLine(): number {
    const { script } = this;
    let { position } = this;
    if (position >= script.length) throw this.error('truncated', 'edit script ends prematurely');
    while (position < script.length && script[position++] !== NEWLINE);
    return (this.position = position);
  }

  /** Throws unless the command stays within a text of so many lines. */
  requireWithin(lineCount: number): void {
    if (this.linesPassed > lineCount) throw this.error('out-of-range', 'edit script refers to line past end of file');
  }

  private afterEmptyLines(): number {
    const { script } = this;
    let { position } = this;
    while (script[position] === NEWLINE || (script[position] === RETURN && script[position + 1] === NEWLINE)) {
      position++;
    }
    return position;
  }

  private error(code: ScriptErrorCode, message: string): ScriptError {
    return new ScriptError(code, message, this.commandStart);
  }

  private skipBlanks(): void {
    const { script } = this;
    while (this.position < script.length && (script[this.position] === 0x20 || script[this.position] === 0x0d)) {
      this.position++;
    }
  }

  private number(): number {
    if (this.script[this.position]! <= 0x20) this.skipBlanks();
    const { script, position: start } = this;
    let value = 0;
    let position = start;
    for (; position < script.length && script[position]! >= 0x30 && script[position]! <= 0x39; position++) {
      value = value * 10 + script[position]! - 0x30;
    }
    this.position = position;
    return position === start ? -1 : value;
  }
}
