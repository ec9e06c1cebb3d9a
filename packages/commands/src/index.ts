/**
 * RCS as a library: one function for each command, on disk or in memory. It prints nothing.
 *
 * @packageDocumentation
 */
export type { CommonOptions } from './archive/context.js';
export type { BranchPath } from './history/branch-path.js';
export { RcsError, type RcsErrorCode, type RcsErrorFacts } from './base/error.js';
export type { Question, RcsEvent, WarningCode } from './base/events.js';
export type { KeywordDecoration, KeywordOptions } from './archive/expansion.js';
export { checkedIdentifier, checkedSymbol, type Text, type TextSource } from './base/user-text.js';

export { inBatch, type Batch } from './files/changing/batch.js';
export type { FileStatus, FileSystem, OpenFile, ReadableFile } from './files/file-system.js';
export type { FilesUsed } from './files/locate.js';
export { memoryFileSystem, type MemoryFileSystem } from './files/memory-file-system.js';
export { nodeFileSystem } from './files/host.js';
export { pairFileNames, type FileName, type FilePair } from './files/pairing.js';

export { administer, type AdministerOptions, type AdministerResult } from './operations/administer/administer.js';
export { blame, type BlameOptions, type BlameResult } from './operations/project/blame.js';
export { inClassicOrder, type Change } from './operations/administer/changes.js';
export { checkIn } from './operations/check-in/check-in.js';
export { checkInAll, type CheckInAllOptions } from './operations/check-in/check-in-all.js';
export type { CheckInOptions, CheckInResult, SymbolRequest } from './operations/check-in/options.js';
export {
  checkOut,
  type CheckOutOptions,
  type CheckOutResult,
  type RevisionChoice,
} from './operations/file/check-out.js';
export { clean, type CleanOptions, type CleanResult } from './operations/file/clean.js';
export { compare, type CompareOptions, type CompareResult } from './operations/file/compare.js';
export {
  findRcsFiles,
  listTracked,
  listTree,
  listUntracked,
  type FindOptions,
  type ListFilesOptions,
  type TreeOptions,
} from './operations/project/find.js';
export { projectStatus, type ProjectStatus, type ProjectStatusOptions } from './operations/project/project-status.js';
export { statusSummary, type StatusSummary, type StatusSummaryOptions } from './operations/project/status-summary.js';
export type { RestoredFile } from './operations/project/restore-file.js';
export { freeze, type FreezeOptions } from './operations/project/freeze.js';
export { identify } from './operations/file/ident.js';
export type { Join } from './operations/file/join.js';
export {
  log,
  logLazily,
  type BareLogEntry,
  type LazyLog,
  type LogHeader,
  type LogEntry,
  type LogOptions,
  type LogResult,
  type RevisionInfo,
} from './operations/file/log.js';
export type { DateCondition, LogSelection } from './operations/file/log-selection.js';
export {
  mergeFiles,
  mergeRevisions,
  type MergeFilesOptions,
  type MergeOutcome,
  type MergeRevisionsOptions,
} from './operations/file/merge.js';
export { move, type MoveResult } from './operations/file/move.js';
export { publishFile, type Publication, type PublishOptions } from './operations/project/publish.js';
export { resolve, textOf, type ResolveResult } from './operations/file/resolve.js';
export { status, type StatusResult } from './operations/project/status.js';

export { checkFile, type CheckOptions, type CheckResult } from './fsck/check-file.js';
export { checkPaths } from './fsck/check-paths.js';
export { clearSemaphores } from './fsck/semaphores.js';
export type { Problem } from './base/problem.js';

export type { LineMatcher, SearchPattern } from './base/line-search.js';
export { changes, type ChangesOptions } from './operations/project/changes.js';
export { grep, type GrepOptions, type GrepResult } from './operations/project/grep.js';
export { restore, type RestoreOptions } from './operations/project/restore.js';
export type { SavedFile, SaveOptions, SaveResult } from './operations/project/save/options.js';
export { save } from './operations/project/save/save.js';
export { update, type UpdateOptions } from './operations/project/branches/update.js';
export { switchBranch, type SwitchOptions } from './operations/project/branches/switch.js';
export { join, type JoinOptions } from './operations/project/branches/join.js';
export { revert, type RevertOptions } from './operations/project/branches/revert.js';
export {
  createBranch,
  createTag,
  deleteTag,
  type BranchOptions,
  type DeleteTagOptions,
  type TagOptions,
} from './operations/project/branches/names.js';
export type { UpdatedFile, UpdateResult } from './working-copy/apply/change.js';
export type { ConflictKind } from './working-copy/record/format.js';
export { cat, type CatOptions, type CatResult } from './operations/project/cat.js';
export { snapshot, type SnapshotOptions, type SnapshotResult } from './operations/project/snapshot.js';
export { tags, type ProjectTag } from './operations/project/tags.js';
export { timeline, type CommitsOptions } from './operations/project/timeline.js';
export { show, type ShowOptions } from './operations/project/show.js';
export type { ProjectCommit } from './operations/project/commits.js';
export type { FileChange, PatchOptions } from './project/content/file-change.js';
export { decoderFor } from './project/read/encodings.js';
export type { ProjectOptions } from './project/options.js';

export { parseAuthors, type GitAuthor } from './export/authors.js';
export { exportToGit, listLogins } from './export/export-to-git.js';
export type { ExportOptions, ExportSummary } from './export/options.js';
export { exportIntoRepository } from './export/repository/export-into.js';
export { graftIntoRepository, type GraftOptions, type GraftSummary } from './export/repository/graft.js';
export type { TreeMatch } from './export/repository/graft-match.js';
export {
  readTimeline,
  type Timeline,
  type TimelineCommit,
  type TimelineFile,
  type TimelineOptions,
} from './operations/project/read-timeline.js';
