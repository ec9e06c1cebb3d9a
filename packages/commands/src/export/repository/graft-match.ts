// Finds the commit of a history that a Git repository was begun from.
import { decodeText, encodeText } from '@commav/format-grammar';
import { holdsNul } from '../../base/bytes.js';
import { RcsError } from '../../base/error.js';
import { hashOf } from '../../base/hash.js';
import type { Git } from '../../files/host.js';
import type { Commit, Plan } from '../../project/model.js';
import { PlannedProject } from '../../project/plan/planned-project.js';
import { Points } from '../../project/point/points.js';
import { ABSENT, Trees } from '../../project/plan/trees.js';
import type { Conversion } from '../conversion.js';
import { asInput, listTreeOf } from './queries.js';

/** How a commit of the history compares with the root commit of a repository, in files. */
export interface TreeMatch {
  /** The same in both, apart from line ends and the values of keywords. */
  same: number;
  /** In both, but different. */
  different: number;
  /** Only in the root commit. */
  onlyInGit: number;
  /** Only in the history. */
  onlyInHistory: number;
}

const BLOBS_AT_ONCE = 256;
const LEAST_SHARE = 0.5;

/** A copy of a tree often brings these along. */
const BOOKKEEPING = /,v$|(?:^|\/)(?:RCS|CVS)\//;

function fingerprint(bytes: Uint8Array): number {
  if (holdsNul(bytes)) return hashOf(bytes);
  return hashOf(
    decodeText(bytes)
      .replace(/\r\n/g, '\n')
      .replace(/\$([A-Z][A-Za-z]+):[^$\n]*\$/g, '$$$1$$'),
  );
}

async function fingerprintsIn(git: Git, commit: string): Promise<Map<string, number>> {
  const files = [...(await listTreeOf(git, commit))].filter(
    ([path, entry]) => !BOOKKEEPING.test(path) && !entry.startsWith('160'),
  );
  const fingerprints = new Map<string, number>();
  for (let start = 0; start < files.length; start += BLOBS_AT_ONCE) {
    const some = files.slice(start, start + BLOBS_AT_ONCE);
    const ids = some.map(([, entry]) => entry.split(' ')[1]!);
    const output = encodeText(await git.run(['cat-file', '--batch=%(objectsize)'], asInput(ids)));
    let at = 0;
    for (const [path] of some) {
      const from = output.indexOf(0x0a, at) + 1;
      at = from + Number(decodeText(output.subarray(at, from))) + 1;
      fingerprints.set(path, fingerprint(output.subarray(from, at - 1)));
    }
  }
  return fingerprints;
}

/** Such a root commit would become its own ancestor, or follow its own copy. */
async function requireOtherRoot(git: Git, root: string, { commits }: Plan): Promise<void> {
  const [, time, message] =
    /^author .* (\d+) \S+\n[^]*?\n\n([^]*)/m.exec(await git.run(['cat-file', 'commit', root])) ?? [];
  const isRoot = (commit: Commit): boolean =>
    commit.parents.length === 0 &&
    Math.max(commit.time, 0) === Number(time) &&
    commit.message.trim() === message!.trim();
  if (!commits.some(isRoot)) return;
  const reason =
    'begins with this history already, so nothing was changed; --into updates a repository that it has made';
  throw new RcsError('bad-request', reason, { file: git.directory });
}

/**
 * Reads the files, and returns the commit at `at` or else the one that is most like `root`.
 *
 * @throws {@link RcsError} without `at`, if less than half of the files match, or if several commits match as well
 */
export async function findGraftPoint(
  conversion: Conversion,
  git: Git,
  root: string,
  at: string | undefined,
): Promise<[number, TreeMatch]> {
  const inGit = await fingerprintsIn(git, root);
  const { project } = conversion;
  const matching = new Set<number>();
  for (const { revision, content, forms } of conversion.read(true)) {
    const wanted = inGit.get(project.files[revision.file]!.path);
    if (wanted !== undefined && [...new Set([content, ...forms()])].some((form) => fingerprint(form) === wanted)) {
      matching.add(revision.id);
    }
  }
  const { plan } = conversion;
  await requireOtherRoot(git, root, plan);
  const trees = new Trees(plan.files.length, plan.revisions, plan.commits);
  const planned = new PlannedProject(conversion.files, project, plan);
  const isInGit = plan.files.map(({ path }) => inGit.has(path));
  function compare(commit: number): [number, TreeMatch] {
    const match = { same: 0, different: 0, onlyInGit: 0, onlyInHistory: 0 };
    trees.at(commit).forEach((id, file) => {
      if (id !== ABSENT) match[matching.has(id) ? 'same' : isInGit[file] ? 'different' : 'onlyInHistory']++;
    });
    return [commit, { ...match, onlyInGit: inGit.size - match.same - match.different }];
  }
  if (at !== undefined) return compare(new Points(conversion.files, planned).ownCommitOf(at));

  const tracked = plan.files.filter(({ path }) => inGit.has(path)).length;
  // Files that RCS never tracked do not count. But one shared file, such as a licence, does not make two projects the same.
  const shareOf = ({ same, onlyInHistory }: TreeMatch): number =>
    same / ((same > 1 || plan.files.length === 1 ? tracked : inGit.size) + onlyInHistory || 1);
  const ranked = [...plan.commits.keys()].filter((id) => plan.commits[id]!.kind !== 'made-up').map(compare);
  const best = ranked.reduce((most, [, match]) => Math.max(most, shareOf(match)), 0);
  const leaders = ranked.filter(([, match]) => shareOf(match) === best).reverse();
  if (best >= LEAST_SHARE && leaders.length === 1) return leaders[0]!;
  const describe = ([id]: [number, TreeMatch]): string =>
    `${planned.ids.all[id]} (${plan.commits[id]!.message.split('\n')[0]})`;
  const [percent, candidates] = [Math.floor(best * 100), leaders.slice(0, 5).map(describe).join(', ')];
  const cause =
    best < LEAST_SHARE
      ? `the match is poor: no commit has more than ${percent}% of the files as the root commit has them`
      : `the match is ambiguous: ${leaders.length} commits each have ${percent}% of the files as the root commit has them, such as ${candidates}`;
  throw new RcsError('bad-request', `${cause}. Nothing was changed; name the commit to join with --at=POINT`, {
    file: git.directory,
  });
}
