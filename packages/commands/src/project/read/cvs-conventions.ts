// Revisions that CVS writes for its own bookkeeping, and what its trunk has shown over time.
import { meantStamp, readableText, type Delta } from '@commav/format-grammar';
import { lineage, revisionsOn } from '@commav/format-grammar/revisions/internal';
import { cvsBranch, isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { compareStamps, stampDate } from '../../base/stamps.js';
import type { History } from '../../history/history.js';
import { defaultRevision } from '../latest-revision.js';
import type { Source } from '../scope/source.js';

export const LIVE_IN_ATTIC = "in the Attic without having been removed; as in CVS, it is not on the main branch's tip";

/** A dead revision that only says that the file was not there: on the trunk, or at the start of a branch. */
export function isPlaceholder({ state, number, log }: Delta): boolean {
  return state === 'dead' && number.endsWith('.1') && /^file .* was (?:initially )?added on branch /s.test(String(log));
}

/** The log of a placeholder, in the words by which CVS and its converters know one. */
export function placeholderLog(fileName: string, branch: string, isFirstRevision: boolean): string {
  return `file ${fileName} was ${isFirstRevision ? 'initially ' : ''}added on branch ${branch}${isFirstRevision ? '.' : ' later.'}`;
}

/**
 * `cvs import` checks one text in twice at the same moment: as 1.1, and as the first revision on a vendor branch.
 * But `ci -f -r1.1.1` can do that too, so some trace that only CVS leaves must be there as well.
 */
export function importedRevision({ cvsRoot, place }: Source, history: History, root: Delta): Delta | undefined {
  const secondsOf = ({ stamp }: Delta): number => (stampDate(stamp)?.getTime() ?? NaN) / 1000;
  const { file } = history;
  function isCopy(first: Delta): boolean {
    if (!/^1\.1\.\d*[13579]\.1$/.test(first.number) || first.text.length > 0 || first.state !== root.state) {
      return false;
    }
    return first.stamp === root.stamp || (Math.abs(secondsOf(first) - secondsOf(root)) <= 2 && hasImportLog());
  }
  function hasImportLog(): boolean {
    return String(root.log) === 'Initial revision\n';
  }
  function hasTraceOfCvs(first: Delta): boolean {
    if (cvsRoot || place !== 'plain' || root.commitId) return true;
    if (!hasImportLog() || first.author !== root.author) return false;
    // An import makes its branch the default until the trunk changes, and gives a vendor tag and a release tag.
    const branch = withoutLastField(first.number);
    const isNamed = (number: string): boolean => file.symbols.some((symbol) => symbol.number === number);
    const hasCvsBranch = file.symbols.some(({ number }) => cvsBranch(number) !== undefined);
    return (
      file.branch === branch || hasCvsBranch || (history.head !== root && isNamed(branch) && isNamed(first.number))
    );
  }
  return root.branches.map((number) => history.get(number)!).find((first) => isCopy(first) && hasTraceOfCvs(first));
}

/** The revision that CVSNT says was merged into this one. */
export function mergePointOf({ phrases }: Delta): string | undefined {
  const phrase = phrases?.find(({ keyword }) => keyword === 'mergepoint1');
  return phrase && /[\d.]+/.exec(readableText(phrase.value))?.[0];
}

/** What a plain check-out has given over time, oldest first. Until an imported file is changed, that is the latest import. */
export function mainLine(source: Source, archive: Archive, tip = defaultRevision(archive)): Delta[] {
  const { history } = archive;
  const [root, ...later] = (tip === history.head ? history.chain(tip) : lineage(history, tip)).reverse();
  const imports = history
    .chain(importedRevision(source, history, root!))
    .filter((delta) => !later[0] || delta === later[0] || compareStamps(meantStamp(delta), meantStamp(later[0])) < 0);
  return [root!, ...(imports.includes(later[0]!) ? [] : imports), ...later];
}

/**
 * RCS stores the first local change of an imported file as a change to the first import, although it was made to the latest one.
 * If those two imports differ, this returns that latest import, and the trunk's revisions from the oldest on.
 */
export function importBeforeLocalChange(
  source: Source,
  archive: Archive,
): { vendor: Delta; trunk: Delta[] } | undefined {
  // This spares a long history without imports a walk along its trunk.
  if (!archive.history.get('1.1')?.branches.length) return undefined;
  const line = mainLine(source, archive, archive.history.head!);
  const imports = line.filter(({ number }) => !isTrunkRevision(number));
  if (imports.length < 2 || imports.at(-1) === line.at(-1)) return undefined;
  return { vendor: imports.at(-1)!, trunk: line.filter(({ number }) => isTrunkRevision(number)) };
}

/** What a plain check-out has given over time, ending with what it gives now. */
export function mainSequence(archive: Archive, trunk: Delta[], imported: Delta | undefined): Delta[] {
  const { history } = archive;
  const [, ...later] = trunk;
  const current = defaultRevision(archive);
  const vendor = imported ? history.chain(imported) : [];
  // The vendor branch is the default until the first change on the trunk.
  if (vendor.includes(current) && !later[0]) return vendor.slice(0, vendor.indexOf(current) + 1);
  // `cvs import -X` removes a new file from the trunk at once.
  const isHidden = imported && later[0]?.state === 'dead' && later[0].stamp === imported.stamp;
  const isEarlier = (delta: Delta): boolean =>
    delta === imported || compareStamps(meantStamp(delta), meantStamp(later[0]!)) < 0;
  const sequence = isHidden ? later.slice(1) : imported && later[0] ? [...vendor.filter(isEarlier), ...later] : trunk;
  if (current === history.head) return sequence;
  // Nothing tells when a branch became the default, so that is taken to be right after the trunk's last check-in.
  const branch = withoutLastField(current.number);
  const onBranch = isTrunkRevision(current.number) ? [current] : revisionsOn(history, branch);
  const isSince = (delta: Delta): boolean =>
    delta === current ||
    withoutLastField(branch) === history.head!.number ||
    compareStamps(meantStamp(delta), meantStamp(history.head!)) > 0;
  return sequence.concat(onBranch.slice(0, onBranch.indexOf(current) + 1).filter(isSince));
}
