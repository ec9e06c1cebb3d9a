import { decodeText } from '@commav/format-grammar';
import { joinBytes } from '../../base/bytes.js';
import { withFileErrors, RcsError, systemCode, systemError } from '../../base/error.js';
import { nodeFs } from './file-system.js';
import { nodeProcess } from './process.js';

/** These would send Git to another repository. */
const REDIRECTING =
  /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|COMMON_DIR|NAMESPACE|DEFAULT_HASH)$/;

export function digest(algorithm: string, ...parts: Uint8Array[]): Uint8Array {
  const hash = nodeProcess().getBuiltinModule('node:crypto').createHash(algorithm);
  for (const part of parts) hash.update(part);
  return hash.digest();
}

/** Makes its parents too. Returns the topmost directory that it has made, if any. */
export function makeDirectory(directory: string): string | undefined {
  return withFileErrors(directory, () => nodeFs().mkdirSync(directory, { recursive: true }));
}

export function removeTree(directory: string): void {
  nodeFs().rmSync(directory, { recursive: true, force: true });
}

/** Runs Git in one repository. */
export class Git {
  constructor(
    readonly directory: string,
    private readonly signal?: AbortSignal,
    private readonly variables: Record<string, string | undefined> = {},
  ) {}

  /** Git as the user would run it. Otherwise it sees the commits as they are stored, whatever replaces them. */
  static withReplacements(directory: string): Git {
    const { GIT_NO_REPLACE_OBJECTS, GIT_CONFIG_PARAMETERS } = nodeProcess().env;
    return new Git(directory, undefined, { GIT_NO_REPLACE_OBJECTS, GIT_CONFIG_PARAMETERS });
  }

  /** What the names of the refs that `git replace` makes start with. */
  static get replaceBase(): string {
    return nodeProcess().env.GIT_REPLACE_REF_BASE ?? 'refs/replace/';
  }

  /** Returns the output. If the input throws, Git sees it end early. */
  async run(args: string[], input: Iterable<Uint8Array> = []): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(args, input);
    if (status === 0) return stdout;
    const command = args.find((argument) => /^[a-z-]+$/.test(argument) && !argument.startsWith('-'));
    throw new RcsError(
      'program-failed',
      `git ${command} failed: ${stderr.trim() || (status === null ? 'it was killed' : `exit status ${status}`)}`,
      { file: this.directory },
    );
  }

  /** The lines of the output or, with `-z` among the arguments, its NUL-ended entries. */
  async list(args: string[], input?: Iterable<Uint8Array>): Promise<string[]> {
    return (await this.run(args, input)).split(args.includes('-z') ? '\0' : '\n').filter(Boolean);
  }

  async attempt(
    args: string[],
    input: Iterable<Uint8Array> = [],
  ): Promise<{ status: number | null; stdout: string; stderr: string }> {
    const node = nodeProcess();
    const env = {
      ...Object.fromEntries(Object.entries(node.env).filter(([name]) => !REDIRECTING.test(name))),
      // If this repository is broken, Git must not take one around it instead.
      GIT_CEILING_DIRECTORIES: withFileErrors(this.directory, () =>
        nodeFs().realpathSync.native(`${this.directory}/..`),
      ),
      GIT_NO_REPLACE_OBJECTS: '1',
      // In some versions of Git, a setting that turns replacements on wins over that variable.
      GIT_CONFIG_PARAMETERS: `${node.env.GIT_CONFIG_PARAMETERS ?? ''} 'core.useReplaceRefs=false'`.trim(),
      ...this.variables,
    };
    this.signal?.throwIfAborted();
    const child = node.getBuiltinModule('node:child_process').spawn('git', args, { cwd: this.directory, env });
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Uint8Array[] = [];
      stream.on('data', (chunk: Uint8Array) => chunks.push(chunk));
      return chunks;
    });
    let hasEnded = false;
    const ended = new Promise<number | null | Error>((resolve) => child.on('error', resolve).on('close', resolve));
    void ended.then(() => (hasEnded = true));
    // Git's own message says why it has stopped reading.
    child.stdin.on('error', () => {});
    try {
      for (const chunk of input) {
        await new Promise((resolve) => child.stdin.write(chunk, resolve));
        this.signal?.throwIfAborted();
        if (hasEnded) break;
      }
    } catch (error) {
      child.kill();
      throw error;
    } finally {
      child.stdin.end();
      await ended;
    }
    const status = await ended;
    if (status instanceof Error) {
      const { reason } = systemError(systemCode(status) ?? 'EINVAL');
      throw new RcsError('program-failed', `cannot run git: ${reason}`, { cause: status });
    }
    return { status, stdout: decodeText(joinBytes(stdout!)), stderr: decodeText(joinBytes(stderr!)) };
  }
}
