// The owner and the mode of a working file that is made anew: its last ones if they are recorded, or else its history's.
import { isShared } from '../archive/permissions.js';
import { someOf } from '../base/quoting.js';
import { changedDuring, type Purpose } from '../files/changing/in-place.js';
import { IF_FREE } from '../files/changing/policy.js';
import { forAnyGroup, type Owner } from '../files/changing/steps.js';
import { requireWritableFile } from '../files/changing/upkeep.js';
import { OTHERS_READ, OWNER_WRITE } from '../files/file-system.js';
import { processUid } from '../files/host.js';
import { linkTarget } from '../files/locate.js';
import { directoryOf } from '../files/paths.js';
import { sameMode, statusOf } from '../files/read-file.js';
import { isSaveId } from '../project/save-id.js';
import { isOwnRevision } from './base.js';
import type { WorkingCopy } from './working-copy.js';
import type { WorkingFile } from './working-file.js';

const SET_ID_BITS = 0o6000;

interface Attributes {
  owner: Owner;
  mode: number;
}

/** A file that is still there, and is made anew only to part it from a hard link, keeps what it has. */
function lastAttributes({ content, entry }: WorkingFile): Attributes | undefined {
  const { uid, gid, mode } = content?.status ?? entry ?? {};
  return mode === undefined ? undefined : { owner: { uid: uid!, gid: gid! }, mode };
}

const describe = ({ owner, mode }: Attributes): string =>
  `owner ${owner.uid}:${owner.gid} and mode ${mode.toString(8)}`;

export class Ownership {
  private readonly unknown: string[] = [];

  constructor(private readonly copy: WorkingCopy) {}

  forNewFile(file: WorkingFile): Attributes {
    const [{ archive, name }, { scope, records }, last] = [file, this.copy, lastAttributes(file)];
    // Whoever can write the record could otherwise have root make a set-user-ID program.
    if (last) return records.isOwnEntry(name) ? last : { ...last, mode: last.mode & ~SET_ID_BITS };
    const { uid, gid, mode } = archive.status!;
    // A shared history belongs to whoever has stored the last revision.
    const directory = isShared(archive, scope.resolver) ? statusOf(scope.context.fs, directoryOf(name)) : undefined;
    return { owner: { uid: directory?.uid ?? uid, gid }, mode: (mode & 0o555) | OWNER_WRITE };
  }

  /** Makes a working file whose name is free. Any link that is there was saved by name, and is followed. */
  async create(file: WorkingFile, bytes: Uint8Array, purpose: Purpose): Promise<void> {
    const [{ name }, { context }, attributes] = [file, file.archive, this.forNewFile(file)];
    const isDone = await context.changes.replace(linkTarget(context.fs, name), { bytes, ...attributes }, IF_FREE);
    if (!isDone) throw changedDuring(purpose, name);
    this.checkNewFile(file, attributes);
  }

  /** Warns if a file that has been made has not got the attributes that it should have. */
  private checkNewFile(file: WorkingFile, wanted: Attributes): void {
    const [{ name }, { scope }, last] = [file, this.copy, lastAttributes(file)];
    const status = statusOf(scope.context.fs, name);
    const alert = (message: string): void => scope.context.alert(message, name, 'permissions');
    if (!status) return;
    if (last) {
      if (status.uid === last.owner.uid && status.gid === last.owner.gid && sameMode(status.mode, last.mode)) return;
      const cause = wanted.mode === last.mode ? '' : ', since a record that others can write gives no set-ID bits';
      return alert(
        `could not get back its last ${describe(last)}; it has ${describe({ owner: status, mode: status.mode })}${cause}`,
      );
    }
    if (forAnyGroup(wanted.mode) !== wanted.mode && status.gid !== wanted.owner.gid) {
      return alert('cannot get the group of its history, so its own group has no more rights than everyone else');
    }
    const isPlain = status.mode & OTHERS_READ && status.uid === (processUid() ?? status.uid);
    if (!isPlain || this.mayHaveBeenSavedHere(file)) this.unknown.push(name);
  }

  /** A check-out of a colleague's file, or of one that `ci` has kept, has nothing to get back. */
  private mayHaveBeenSavedHere({ archive, latest, entry, hasRecord }: WorkingFile): boolean {
    if (!isSaveId(latest?.commitId) || isShared(archive, this.copy.scope.resolver)) return false;
    return entry !== undefined || !hasRecord || isOwnRevision(archive, latest!, {});
  }

  tellOfUnknown(): void {
    const message = `no last owner and mode are recorded for ${someOf(this.unknown)}; check the ones that came from the history`;
    if (this.unknown.length > 0) {
      this.copy.scope.context.alert(message, undefined, 'permissions', { names: this.unknown });
    }
  }
}

/** Throws unless the user may write into a file that is there. Its owner may do so even if it is read-only. */
export function requireRewritable({ archive, name, content }: WorkingFile): void {
  const { fs, options } = archive.context;
  if (content!.status.uid !== (options.uid ?? processUid())) requireWritableFile(fs, name);
}
