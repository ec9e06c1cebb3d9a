// Reads the RCS files once more, and works out each ref's tree as a check-out would: without the plan.
import { encodeText, type Delta } from '@commav/format-grammar';
import { withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { RcsError } from '../../base/error.js';
import type { Git } from '../../files/host.js';
import { revisionsNamed } from '../../project/revision-at.js';
import { everyText } from '../../history/rebuild.js';
import { realNumber } from '../../history/select.js';
import type { Conversion } from '../conversion.js';
import { IdList } from '../../project/id-list.js';
import { gitContent } from '../git-sources.js';
import type { GitRef } from '../names.js';
import { isExecutable } from '../../project/read/contents.js';
import { defaultRevision } from '../../project/read/cvs-conventions.js';
import type { Source } from '../../project/read/sources.js';
import { TWIN_BRANCH } from '../../project/read/symbols.js';
import { GitTree, hex, objectId, treeEntry, type TreeEntry } from '../write/git-objects.js';
import { modeText } from '../write/stream.js';

/** The id of the whole tree or, for a branch without a name, what `git ls-tree -r` must list among the rest. */
type Expectation = string | string[];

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

function expectedTrees({ files, options, plan }: Conversion): Map<GitRef, Expectation> {
  // Whatever there is to say of the files has been said.
  const context = files.context.silent;
  const keyOf = ({ symbol, kind }: GitRef): string =>
    symbol === undefined ? 'main branch' : kind === 'unnamed' ? `unnamed ${symbol}` : symbol;
  const contents = new Map(
    plan.refs.map((ref) => [keyOf(ref), { entries: new IdList(plan.files.length), lastSource: -1 }]),
  );
  const entries: (TreeEntry & { listing: string })[] = [];
  const exported = new Set(plan.files.map(({ rcsFile }) => rcsFile));
  const sources = files.sources.filter(({ pair }) => exported.has(pair.rcs));
  for (const [done, source] of sources.entries()) {
    options.onEvent?.({ type: 'progress', done, total: sources.length, file: source.pair.rcs });
    const archive = files.open(source, context);
    const byNumber = new Map<string, number>();
    const wanted = new Map<Delta, number>();
    for (const [key, number] of checkOuts(source, archive)) {
      const content = contents.get(key);
      if (!content || content.lastSource === done) continue;
      content.lastSource = done;
      if (!byNumber.has(number)) {
        const delta = revisionsNamed(archive.history, number).at(-1);
        if (delta && delta.state !== 'dead' && !wanted.has(delta)) wanted.set(delta, entries.length++);
        byNumber.set(number, wanted.get(delta!) ?? -1);
      }
      if (byNumber.get(number)! >= 0) content.entries.push(byNumber.get(number)!);
    }
    for (const [delta, text] of everyText(archive.history)) {
      if (!wanted.has(delta)) continue;
      const blob = objectId('blob', gitContent(source, archive, delta, text.toBytes(), options));
      const mode = modeText({ isExecutable: isExecutable(archive, delta) });
      entries[wanted.get(delta)!] = {
        ...treeEntry(source.path, mode, blob),
        listing: `${mode} blob ${hex(blob)}\t${source.path}`,
      };
    }
  }
  return new Map(
    plan.refs.map((ref) => {
      const own = Array.from(contents.get(keyOf(ref))!.entries.ids, (index) => entries[index]!);
      if (ref.kind === 'unnamed') return [ref, own.map(({ listing }) => listing)];
      const tree = new GitTree();
      for (const entry of own) tree.set(entry);
      return [ref, hex(tree.id)] as [GitRef, Expectation];
    }),
  );
}

/** `ids` are the commits as Git has stored them. */
export async function verifyRefs(conversion: Conversion, git: Git, ids: string[]): Promise<void> {
  const expected = expectedTrees(conversion);
  const query = [...expected.keys()].map(({ commit }) => `${ids[commit]}^{tree}\n`).join('');
  const trees = (await git.run(['cat-file', '--batch-check=%(objectname)'], [encodeText(query)])).split('\n');
  const wrong: string[] = [];
  for (const [index, [ref, tree]] of [...expected].entries()) {
    const listed = new Set(
      Array.isArray(tree) ? (await git.run(['ls-tree', '-r', '-z', trees[index]!])).split('\0') : [],
    );
    if (Array.isArray(tree) ? !tree.every((line) => listed.has(line)) : tree !== trees[index]) wrong.push(ref.name);
  }
  if (wrong.length === 0) return;
  const reason = `${wrong.slice(0, 10).join(', ')} would differ from the RCS files, so no ref was changed. Were they in use meanwhile?`;
  throw new RcsError('verification-failed', reason, { file: git.directory });
}
