import { RcsError, type FileSystem } from '@commav/commands';
import { systemReason } from '@commav/command-line';

/**
 * For checking in many files. Syncing a folder is put off until something depends on it: a working file is
 * about to be removed or replaced, or the work ends. Each file's content is still synced before its rename.
 */
export async function withDeferredFolderSync(base: FileSystem, work: (fs: FileSystem) => Promise<void>): Promise<void> {
  const unsynced = new Set<string>();
  function syncFolders(): void {
    for (const folder of unsynced) {
      try {
        base.syncFolder(folder);
      } catch (cause) {
        throw new RcsError('file-system', systemReason(cause), { file: folder, cause });
      }
      unsynced.delete(folder);
    }
  }

  try {
    await work({
      ...base,
      syncFolder: (folder) => void unsynced.add(folder),
      rename(from, to) {
        if (!to.endsWith(',v')) syncFolders();
        base.rename(from, to);
      },
      remove(file) {
        if (!/(?:^|[/\\]),[^/\\]*,$/.test(file)) syncFolders();
        base.remove(file);
      },
    });
  } finally {
    syncFolders();
  }
}
