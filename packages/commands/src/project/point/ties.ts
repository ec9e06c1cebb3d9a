// The evidence that some files and the others around them are one project.
import { splitName } from '../../files/paths.js';
import type { FileRevision } from '../model.js';
import { identitiesOf, type PlannedProject } from '../plan/planned-project.js';
import type { ProjectFiles } from '../read/project-files.js';
import { firstParentLine } from './resolve.js';

/** The logs that `ci` gives by itself, and that unrelated check-ins therefore share. */
const DEFAULT_LOG = /^(?:Initial revision|\*\*\* empty log message \*\*\*)?\n?$/;

/** Whether a commit of a wider plan changes both some of these files and others. A mere copy of a file does not count. */
export function hasSpanningCommit(part: ProjectFiles, whole: PlannedProject): boolean {
  const known = identitiesOf(part);
  const { files, revisions } = whole.plan;
  const labelOf = ({ file, number }: FileRevision): string => `${splitName(files[file]!.path)[1]} ${number}`;
  return whole.commits.some(({ kind, changes }) => {
    const changed = Array.from(kind === 'check-in' ? changes : [], (id) => revisions[id]!);
    const inside = changed.filter(({ file }) => known.has(whole.fileIdentity(file)));
    const [labels, times] = [new Set(inside.map(labelOf)), new Set(inside.map(({ time }) => time))];
    const isEvidence = (other: FileRevision): boolean =>
      !labels.has(labelOf(other)) && (Boolean(other.commitId) || !DEFAULT_LOG.test(other.log) || times.has(other.time));
    return inside.length > 0 && changed.some(isEvidence);
  });
}

/** Whether a tag or a branch holds all files of a plan as they once were, so that no commit had to be made up for it. */
export function isSymbolOfWhole(symbol: string | undefined, whole: PlannedProject): boolean {
  const line = symbol === undefined ? [] : firstParentLine(whole, whole.tipOf(symbol));
  return line.length > 0 && line.every((commit) => whole.commits[commit]!.kind !== 'made-up');
}
