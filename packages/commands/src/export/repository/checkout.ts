/*
 * Brings the files of one worktree to a commit. It looks at the files themselves and not at what Git last noted of them,
 * so that it can be repeated after any interruption, and sees edits that Git has been told to overlook. It touches
 * only the paths that have to change.
 */
import { decodeText, encodeText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError, unlessUnreachable } from '../../base/error.js';
import { quotePath, someOf } from '../../base/quoting.js';
import { removeEmptyParents, removeOwnFile } from '../../files/changing/upkeep.js';
import type { FileStatus } from '../../files/file-system.js';
import { Git } from '../../files/host.js';
import { directoriesOf, prefixFor } from '../../files/paths.js';
import { namesIn, readFile, statusOf } from '../../files/read-file.js';
import { hex, objectId } from '../write/git-objects.js';
import { asInput, hashOfId, isAttributesFile, listIndex, listTreeOf, NO_CONVERSIONS, type Listing } from './queries.js';
import { sparseState } from './sparse.js';

/** The user's own settings for line ends must not change the bytes. */
const AS_STORED = ['-c', 'core.autocrlf=false', '-c', 'core.attributesFile='];

/** A sparse index has one entry for a whole directory, and Git can add a file's entry beside that one. */
const FULL_INDEX = ['-c', 'index.sparse=false'];

/** For a line of `git ls-files -v`. */
const SKIP_WORKTREE = /^s/i;

const withoutCr = (text: string): string => text.replaceAll('\r\n', '\n');

export class Checkout {
  private readonly git: Git;
  private wanted: Listing = new Map();
  private earlier: Listing[] = [];
  private changing = new Set<string>();

  /** `origins` are the commits that the files may stem from; the empty string stands for no files. */
  constructor(
    readonly directory: string,
    private readonly context: Context,
    private readonly target: string,
    readonly origins: string[],
    private readonly wasInterrupted: boolean,
  ) {
    this.git = new Git(directory);
  }

  /** @throws {@link RcsError} if anything that is not committed is in the way */
  async prepare(): Promise<void> {
    const { git, target } = this;
    await this.requireOwnWorktree();
    const origins = this.origins.filter((origin) => origin !== target);
    const wanted = (this.wanted = await listTreeOf(git, target));
    if (origins.length === 0) return;
    for (const origin of origins) this.earlier.push(origin ? await listTreeOf(git, origin) : new Map());
    const paths = [wanted, ...this.earlier].flatMap((listing) => [...listing.keys()]);
    this.changing = new Set(paths.filter((path) => this.earlier.some((each) => each.get(path) !== wanted.get(path))));

    const index = await listIndex(git);
    const inTheWay: string[] = [];
    for (const path of this.changing) {
      const entries = [wanted, ...this.earlier].map((listing) => listing.get(path));
      const known = [...new Set(entries.flatMap((entry) => entry?.split(' ')[1] ?? []))];
      const isStaged = !entries.includes(index.get(path));
      if (isStaged || !(await this.isExpendable(path, known))) inTheWay.push(path);
    }
    if (inTheWay.length === 0) return;
    const reason = `what is not committed in ${someOf(inTheWay)} would be overwritten, so no ref was moved`;
    throw new RcsError('writable-working-file', reason, { file: this.directory });
  }

  /** Call this once HEAD names the target. */
  async apply(): Promise<void> {
    const { git, wanted, changing, context } = this;
    const sparse = await sparseState(git, context);
    let marks = await git.list(['ls-files', '-v', '-z']);
    if (sparse === 'no-patterns') marks = this.bringBackHidden(marks);
    const gone = [...changing].filter((path) => !wanted.has(path));
    const written = [...changing].filter((path) => wanted.has(path));
    for (const path of gone) this.remove(path);
    const entries = [
      ...gone.map((path) => `0 ${'0'.repeat(this.target.length)}\t${path}`),
      ...written.map((path) => `${wanted.get(path)}\t${path}`),
    ];
    if (entries.length > 0) {
      await git.run([...FULL_INDEX, 'update-index', '-z', '--index-info'], asInput(entries, '\0'));
    }
    if (written.length > 0) {
      await git.run([...AS_STORED, 'checkout-index', '-f', '-u', '-z', '--stdin'], asInput(written, '\0'));
    }

    await this.restoreMarks(marks);
    if (sparse === 'on') await git.run(['sparse-checkout', 'reapply']);
    await git.run(['update-index', '-q', '--unmerged', '--refresh']);
    await this.checkResult(sparse === 'on');
  }

  /** Throws if a file has not been written, and warns of the others that differ from the commit. */
  private async checkResult(isSparse: boolean): Promise<void> {
    const { git, wanted, changing, context } = this;
    const missing = await this.missingFiles(isSparse);
    this.requireWritten(missing);
    const differing = await git.list(['diff-index', '--name-only', '-z', 'HEAD', '--']);
    const converted = differing.filter((path) => changing.has(path) && this.isAsStored(path));
    if (converted.length > 0) {
      const message = `your Git attributes ask for conversions, so Git shows ${someOf(converted)} as changed; the line "${NO_CONVERSIONS}" in .git/info/attributes turns them off`;
      context.alert(message, this.directory, 'changed-for-output', { names: converted });
    }
    const asStored = new Set(converted);
    const edited = differing.filter((path) => !asStored.has(path));
    // Under a `.gitattributes`, a file can look edited as soon as Git has written it.
    const mayConvert = [...wanted.keys()].some(isAttributesFile);
    const stale = mayConvert ? [] : edited.filter((path) => changing.has(path));
    if (stale.length > 0) {
      throw new RcsError('file-system', `Git could not write ${someOf(stale)}`, { file: this.directory });
    }
    const seenByGit = new Set(edited);
    const unseen = missing.filter((path) => !seenByGit.has(path));
    if (unseen.length > 0) {
      const message = `the worktree lacks ${someOf(unseen)}, and Git has been told to overlook that, as by core.ignoreStat`;
      context.alert(message, this.directory, 'working-file', { names: unseen });
    }
    if (edited.length > 0) {
      context.warn(
        `Git sees changes in ${someOf(edited)}, which are left as they are`,
        this.directory,
        'working-file',
        { names: edited },
      );
    }
  }

  /** A setting such as `core.worktree` or `core.bare` would have Git write the files elsewhere, or nowhere. */
  private async requireOwnWorktree(): Promise<void> {
    const { stdout } = await this.git.attempt(['rev-parse', '--is-inside-work-tree', '--show-prefix']);
    if (stdout === 'true\n\n') return;
    const reason = "Git's settings do not make this the worktree, so no ref was moved; see core.worktree and core.bare";
    throw new RcsError('verification-failed', reason, { file: this.directory });
  }

  /** Has the files written again that a sparse checkout without patterns has taken away. Returns the other files' marks. */
  private bringBackHidden(marks: string[]): string[] {
    const isHidden = (line: string): boolean =>
      SKIP_WORKTREE.test(line) && this.wanted.has(line.slice(2)) && this.isVacant(line.slice(2));
    const hidden = new Set(marks.filter(isHidden));
    for (const line of hidden) this.changing.add(line.slice(2));
    return marks.filter((line) => !hidden.has(line));
  }

  /** Looks at the disk, since settings and hooks can make Git report success without a file. A user may have marked one to be skipped. */
  private async missingFiles(isSparse: boolean): Promise<string[]> {
    const marks = await this.git.list(['ls-files', '-v', '-z']);
    const skipped = new Set(marks.filter((line) => SKIP_WORKTREE.test(line)).map((line) => line.slice(2)));
    const isExpected = (path: string): boolean => !skipped.has(path) || (!isSparse && this.changing.has(path));
    return [...this.wanted.keys()].filter((path) => isExpected(path) && unlessUnreachable(() => !this.status(path)));
  }

  private requireWritten(missing: string[]): void {
    const unwritten = missing.filter((path) => this.changing.has(path));
    if (unwritten.length === 0) return;
    const reason = `the commits are there, but Git has not checked out ${someOf(unwritten)}; see its settings and hooks, and run this again`;
    throw new RcsError('verification-failed', reason, { file: this.directory });
  }

  /** A new entry in the index has lost the user's marks. `listed` is from `git ls-files -v`. */
  private async restoreMarks(listed: string[]): Promise<void> {
    const { git, changing, wanted } = this;
    for (const [flag, tag] of [
      ['--assume-unchanged', /^[a-z]/],
      ['--skip-worktree', SKIP_WORKTREE],
    ] as const) {
      const marked = listed.filter((line) => tag.test(line)).map((line) => line.slice(2));
      const paths = marked.filter((path) => changing.has(path) && wanted.has(path));
      if (paths.length > 0) await git.run(['update-index', flag, '-z', '--stdin'], asInput(paths, '\0'));
    }
  }

  private isAsStored(path: string): boolean {
    if (this.status(path)?.kind !== 'file') return false;
    return this.idOf(readFile(this.context.fs, this.place(path)).bytes) === this.wanted.get(path)?.split(' ')[1];
  }

  private idOf(bytes: Uint8Array): string {
    return hex(objectId('blob', bytes, hashOfId(this.target)));
  }

  private place(path: string): string {
    return prefixFor(this.directory) + path;
  }

  /** Undefined too if one of its directories is no directory. */
  private status(path: string): FileStatus | undefined {
    const own = (each: string): FileStatus | undefined =>
      statusOf(this.context.fs, this.place(each), { followLinks: false });
    return directoriesOf(path).every((directory) => own(directory)?.kind === 'folder') ? own(path) : undefined;
  }

  private holdsOnlyOurs(path: string): boolean {
    if (this.status(path)?.kind !== 'folder') return this.changing.has(path);
    return namesIn(this.context.fs, this.place(path)).every((name) => this.holdsOnlyOurs(`${path}/${name}`));
  }

  /** Nothing has this name, and nothing of the user's is in the place of one of its directories. */
  private isVacant(path: string): boolean {
    const isBlocking = (directory: string): boolean =>
      !this.changing.has(directory) && (this.status(directory)?.kind ?? 'folder') !== 'folder';
    return !this.status(path) && !directoriesOf(path).some(isBlocking);
  }

  private async isExpendable(path: string, known: string[]): Promise<boolean> {
    const kind = this.status(path)?.kind;
    const isWanted = this.wanted.has(path);
    if (!kind) return !isWanted || this.isVacant(path);
    if (kind !== 'file') return kind === 'folder' && (!isWanted || this.holdsOnlyOurs(path));
    const { bytes } = readFile(this.context.fs, this.place(path));
    if (known.includes(this.idOf(bytes))) return true;
    for (const id of known) if (await this.isFormOf(id, path, bytes)) return true;
    return false;
  }

  /** Whether a file is a blob as Git converts it, or the start of one that a full disk or a kill has left. */
  private async isFormOf(id: string, path: string, bytes: Uint8Array): Promise<boolean> {
    const { git } = this;
    const text = decodeText(bytes);
    const blob = await git.run(['cat-file', 'blob', id]);
    if (this.wasInterrupted && sameBytes(encodeText(blob).subarray(0, bytes.length), bytes)) return true;
    // Git's hash alone is no proof, since a filter may drop an edit. Paths go by the input, which need not be UTF-8.
    if (withoutCr(text) === withoutCr(blob)) {
      return (await git.run(['hash-object', '--stdin-paths'], asInput([quotePath(path)]))).trim() === id;
    }
    const { stdout } = await git.attempt(
      ['cat-file', '--filters', '--batch=%(objecttype)'],
      asInput([`${id} ${path}`]),
    );
    return stdout === `blob\n${text}\n`;
  }

  private remove(path: string): void {
    const { fs } = this.context;
    if ((this.status(path)?.kind ?? 'folder') !== 'folder') removeOwnFile(fs, this.place(path));
    removeEmptyParents(fs, this.directory, path);
  }
}
