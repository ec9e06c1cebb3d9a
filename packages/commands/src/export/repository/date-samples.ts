// Which commits of the main branch can be held against a check-out by date, and for which files.
import { withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { stampDate } from '../../base/stamps.js';
import { firstParentLine } from '../../project/point/resolve.js';
import type { Plan } from '../../project/model.js';
import { importedRevision } from '../../project/read/cvs-conventions.js';
import type { Source } from '../../project/scope/source.js';

const SAMPLES = 8;

/** Evenly spread commits, each with a time by which all of its line's check-ins had been made, and none after it. */
export function dateSamples(plan: Plan): { commit: number; time: number }[] {
  const line = firstParentLine(plan, plan.refs.find(({ symbol }) => symbol === undefined)?.commit).reverse();
  const timesOf = (commit: number): number[] =>
    Array.from(plan.commits[commit]!.changes).flatMap((change) => plan.revisions[change]?.time ?? []);
  let [latest, earliest] = [-Infinity, Infinity];
  const candidates = line.map((commit) => ({
    commit,
    time: (latest = timesOf(commit).reduce((a, b) => Math.max(a, b), latest)),
  }));
  const quiet = candidates.reverse().filter(({ commit, time }) => {
    const isQuiet = time < earliest && earliest < Infinity;
    earliest = timesOf(commit).reduce((a, b) => Math.min(a, b), earliest);
    return isQuiet;
  });
  const step = Math.ceil(quiet.length / SAMPLES);
  return quiet.filter((_, index) => index % step === 0);
}

/** False where someone has set the default branch or moved the file by hand, since nothing tells when that was. */
export function isSettledByDates(source: Source, { history, file }: Archive): boolean {
  const trunk = history.chain(history.head!).reverse();
  const [root, second] = trunk;
  if (source.place === 'twin' || (source.place === 'attic' && history.head!.state !== 'dead')) return false;
  if (!file.deltas.every(({ stamp }) => stampDate(stamp))) return false;
  const imported = importedRevision(source, history, root!);
  if (!imported) return !file.branch && !history.branchOverride;
  const isDefault = file.branch === withoutLastField(imported.number);
  return imported.stamp === root!.stamp && (second ? !file.branch && second.stamp !== root!.stamp : isDefault);
}
