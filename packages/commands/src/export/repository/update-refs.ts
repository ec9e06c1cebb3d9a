import { encodeText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { Git } from '../../files/host.js';
import { writeRecord, type ExportRecord } from './record.js';

interface Move {
  name: string;
  from: string | undefined;
  to: string | undefined;
}

async function currentRefs(git: Git): Promise<Map<string, string>> {
  const lines = (await git.run(['for-each-ref', '--format=%(refname) %(objectname)'])).split('\n').filter(Boolean);
  return new Map(lines.map((line) => line.split(' ') as [string, string]));
}

/** A ref that someone else has set is never moved. If the export has news for it, nothing is. */
function movesTo(
  wanted: Map<string, string>,
  current: Map<string, string>,
  record: ExportRecord,
  directory: string,
): Move[] {
  const isOurs = ({ name, from }: Move): boolean => from === undefined || (record.refs[name]?.includes(from) ?? false);
  const moves = [...new Set([...wanted.keys(), ...Object.keys(record.refs)])]
    .map((name) => ({ name, from: current.get(name), to: wanted.get(name) }))
    .filter(({ from, to }) => from !== to);
  const blocked = moves.filter(
    (move) => !isOurs(move) && move.to !== undefined && !record.refs[move.name]?.includes(move.to),
  );
  if (blocked.length === 0) return moves.filter(isOurs);
  const names = blocked.map(({ name }) => name).join(', ');
  throw new RcsError(
    'out-of-date',
    `${names} changed in Git since the last export, so no ref was moved; give that work another name first`,
    { file: directory },
  );
}

/** Git refuses if that would overwrite anything that is not committed. */
async function checkOut(git: Git, moves: Move[], moveRefs: () => Promise<unknown>): Promise<void> {
  const head = (await git.attempt(['symbolic-ref', '-q', 'HEAD'])).stdout.trim();
  const target = moves.find(({ name }) => name === head)?.to;
  if (target) await git.run(['checkout', '-q', '--no-overwrite-ignore', '--detach', target]);
  await moveRefs();
  if (target) await git.run(['symbolic-ref', 'HEAD', head]);
}

/** Sets the refs in one step. A commit that the export no longer gives stays under `refs/commav/replaced`. */
export async function updateRefs(
  git: Git,
  context: Context,
  record: ExportRecord,
  next: ExportRecord,
  commits: Set<string>,
): Promise<void> {
  const { directory } = git;
  const wanted = new Map(Object.entries(next.refs).map(([name, [id]]) => [name, id!]));
  const current = await currentRefs(git);
  const earlier = Object.values(record.refs).flat();
  if (earlier.length > 0 && String(record.sources) !== String(next.sources) && !earlier.some((id) => commits.has(id))) {
    throw new RcsError('already-exists', `holds the export of ${record.sources.join(', ')}, which is another history`, {
      file: directory,
    });
  }
  const moves = movesTo(wanted, current, record, directory);
  const replaced = moves.filter(({ from }) => from !== undefined && !commits.has(from));
  const commands = [
    ...moves.map(({ name, from = '0'.repeat(40), to }) =>
      to ? `update ${name} ${to} ${from}` : `delete ${name} ${from}`,
    ),
    ...new Set(replaced.map(({ from }) => `update refs/commav/replaced/${from} ${from}`)),
  ];

  const both = { ...next.refs };
  for (const [name, ids] of Object.entries(record.refs)) both[name] = [...new Set([...ids, ...(both[name] ?? [])])];
  await checkOut(git, moves, () => {
    writeRecord(directory, context, { ...next, refs: both });
    return git.run(
      ['update-ref', '-m', 'rcs export', '--stdin'],
      [encodeText(commands.map((line) => `${line}\n`).join(''))],
    );
  });
  writeRecord(directory, context, next);
  for (const { name, from } of replaced) {
    context.alert(
      `the history of ${name} has changed; its earlier one is kept as refs/commav/replaced/${from}`,
      directory,
    );
  }
}
