// Reads the RCS files once more, and works out each ref's tree as a check-out would: without the plan.
import type { Delta } from '@commav/format-grammar';
import { everyText, realNumber } from '@commav/format-grammar/revisions/internal';
import { withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { RcsError } from '../../base/error.js';
import type { Git } from '../../files/host.js';
import { revisionsNamed } from '../../history/symbols.js';
import { factsOf } from '../../project/point/revision-at.js';
import { mainLine } from '../../project/read/cvs-conventions.js';
import type { Conversion } from '../conversion.js';
import { IdList } from '../../project/id-list.js';
import { gitContent } from '../git-sources.js';
import type { GitRef } from '../names.js';
import { isExecutable } from '../../archive/permissions.js';
import { defaultRevision } from '../../project/latest-revision.js';
import type { Source } from '../../project/scope/source.js';
import { TWIN_BRANCH } from '../../project/read/symbols.js';
import { GitTree, hex, objectId, treeEntry, type HashName, type TreeEntry } from '../write/git-objects.js';
import { modeText } from '../write/stream.js';
import { dateSamples, isSettledByDates } from './date-samples.js';
import { asInput, hashOfId, listTreeOf } from './queries.js';

/** The id of the whole tree or, for a branch without a name, what `git ls-tree -r` must list among the rest. */
type Expectation = string | [path: string, entry: string][];

/** Each symbol of a file, and its trunk and nameless branches under the names that an export gives them. */
function* checkOuts({ place }: Source, archive: Archive): Generator<[key: string, number: string]> {
  const { history, file } = archive;
  if (place === 'plain') yield ['main branch', defaultRevision(archive).number];
  if (place === 'twin' && history.head!.next) yield [`unnamed ${TWIN_BRANCH}`, file.head!];
  const named = new Set<string>();
  const branches = file.deltas.flatMap((delta) => delta.branches.map(withoutLastField));
  for (const { name, number } of place === 'twin' ? [] : file.symbols) {
    if (branches.length > 0) named.add(number);
    yield [name, number];
  }
  const real = new Set([...named].map((number) => realNumber(history, number)));
  for (const branch of branches.filter((each) => !real.has(each))) {
    yield [`unnamed ${place === 'twin' ? TWIN_BRANCH : 'unlabeled'}-${branch}`, branch];
  }
}

/** A commit of the main branch, and for each path what a check-out by its date gives: an entry's index, or -1 for no file. */
interface Sample {
  commit: number;
  time: number;
  entries: Map<string, number>;
}

function expectedTrees(
  { files, options, plan }: Conversion,
  hash: HashName,
  samples: Sample[],
): [Map<GitRef, Expectation>, string[]] {
  // Whatever there is to say of the files has been said.
  const context = files.context.silent;
  const keyOf = ({ symbol, kind }: GitRef): string =>
    symbol === undefined ? 'main branch' : kind === 'unnamed' ? `unnamed ${symbol}` : symbol;
  const contents = new Map(
    plan.refs.map((ref) => [keyOf(ref), { entries: new IdList(plan.files.length), lastSource: -1 }]),
  );
  const entries: (TreeEntry & { path: string; listing: string })[] = [];
  const exported = new Set(plan.files.map(({ rcsFile }) => rcsFile));
  const sources = files.sources.filter(({ pair }) => exported.has(pair.rcs));
  for (const [done, source] of sources.entries()) {
    options.onEvent?.({ type: 'progress', done, total: sources.length, file: source.pair.rcs });
    const archive = files.open(source, context);
    const byNumber = new Map<string, number>();
    const wanted = new Map<Delta, number>();
    function entryFor(delta: Delta | undefined): number {
      if (delta && delta.state !== 'dead' && !wanted.has(delta)) wanted.set(delta, entries.length++);
      return wanted.get(delta!) ?? -1;
    }
    if (samples.length > 0 && isSettledByDates(source, archive)) {
      const [line, { timeOf }] = [mainLine(source, archive), factsOf(source, archive)];
      for (const { time, entries: held } of samples) {
        held.set(source.path, entryFor(line.findLast((delta) => timeOf(delta) <= time)));
      }
    }
    for (const [key, number] of checkOuts(source, archive)) {
      const content = contents.get(key);
      if (!content || content.lastSource === done) continue;
      content.lastSource = done;
      if (!byNumber.has(number)) byNumber.set(number, entryFor(revisionsNamed(archive.history, number).at(-1)));
      if (byNumber.get(number)! >= 0) content.entries.push(byNumber.get(number)!);
    }
    for (const [delta, text] of everyText(archive.history)) {
      if (!wanted.has(delta)) continue;
      const blob = objectId('blob', gitContent(source, archive, delta, text.toBytes(), options), hash);
      const mode = modeText({ isExecutable: isExecutable(archive, delta) });
      entries[wanted.get(delta)!] = {
        ...treeEntry(source.path, mode, blob),
        path: source.path,
        listing: `${mode} ${hex(blob)}`,
      };
    }
  }
  const trees = new Map(
    plan.refs.map((ref) => {
      const own = Array.from(contents.get(keyOf(ref))!.entries.ids, (index) => entries[index]!);
      if (ref.kind === 'unnamed') return [ref, own.map(({ path, listing }): [string, string] => [path, listing])];
      const tree = new GitTree();
      for (const entry of own) tree.set(entry);
      return [ref, hex(tree.id(hash))] as [GitRef, Expectation];
    }),
  );
  return [trees, entries.map(({ listing }) => listing)];
}

/** Checks every ref, and some earlier commits of the main branch. `ids` are the commits as Git has stored them. */
export async function verifyCommits(conversion: Conversion, git: Git, ids: string[]): Promise<void> {
  const samples = dateSamples(conversion.plan).map((sample): Sample => ({ ...sample, entries: new Map() }));
  const [expected, listings] = expectedTrees(conversion, hashOfId(ids[0] ?? ''), samples);
  const query = [...expected.keys()].map(({ commit }) => `${ids[commit]}^{tree}`);
  const trees = await git.list(['cat-file', '--batch-check=%(objectname)'], asInput(query));
  async function holds(commit: number, entries: [string, string | undefined][]): Promise<boolean> {
    const listing = await listTreeOf(git, ids[commit]!);
    return entries.every(([path, entry]) => listing.get(path) === entry);
  }
  const wrong: string[] = [];
  for (const [index, [ref, tree]] of [...expected].entries()) {
    if (Array.isArray(tree) ? !(await holds(ref.commit, tree)) : tree !== trees[index]) wrong.push(ref.name);
  }
  for (const { commit, time, entries } of samples) {
    if (
      await holds(
        commit,
        [...entries].map(([path, index]) => [path, listings[index]]),
      )
    ) {
      continue;
    }
    wrong.push(`the main branch at ${new Date(time * 1000).toISOString()}`);
  }
  if (wrong.length === 0) return;
  const reason = `${wrong.slice(0, 10).join(', ')} would differ from the RCS files, so no ref was changed. Were they in use meanwhile?`;
  throw new RcsError('verification-failed', reason, { file: git.directory });
}
