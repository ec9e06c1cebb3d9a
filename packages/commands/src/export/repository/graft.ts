import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { BOOLEAN, checked, requireType, STRING, type Shape } from '../../base/option-types.js';
import { forShell } from '../../base/quoting.js';
import { Git } from '../../files/host.js';
import { directoryOf } from '../../files/paths.js';
import { isAsPrivateAs } from '../../files/readers.js';
import { Conversion } from '../conversion.js';
import type { ExportOptions, ExportSummary } from '../options.js';
import { writeRevisionMap } from '../write/revision-map.js';
import { findGraftPoint, type TreeMatch } from './graft-match.js';
import { importCommits } from './import.js';
import { currentRefs, gitPath } from './queries.js';
import { moveRefs, requireMoved } from './update-refs.js';

/** The options of {@link graftIntoRepository}. */
export interface GraftOptions extends ExportOptions {
  /** The commit to join: a tag, a branch, a date, `BRANCH@DATE` or an id. Default: the one that matches best. */
  at?: string | undefined;
  /** Go ahead although people who may not read all the RCS files can read the repository, and so will get the history. */
  sharePrivate?: boolean | undefined;
}

const SHAPE: Shape<GraftOptions, ExportOptions> = { at: STRING, sharePrivate: BOOLEAN };

/** What {@link graftIntoRepository} did. */
export interface GraftSummary extends ExportSummary {
  /** The id of the repository's root commit. */
  root: string;
  /** The id of the commit that is now its parent. */
  parent: string;
  /** How those two compare. */
  match: TreeMatch;
  /** Where the branches and tags of the history are, as in `refs/commav/history/heads/master`. */
  namespace: string;
}

const NAMESPACE = 'refs/commav/history';

const refusal = ({ directory }: Git, reason: string): RcsError =>
  new RcsError('bad-request', `${reason}; nothing was changed`, { file: directory });

async function rootToGraft(git: Git, refs: Map<string, string>): Promise<string> {
  if ((await git.run(['rev-parse', '--is-shallow-repository'])).trim() === 'true') {
    throw refusal(git, 'is a shallow clone, whose first commit is unknown');
  }
  const [root] = await git.list(['rev-list', '--max-parents=0', '--first-parent', '--ignore-missing', 'HEAD', '--']);
  if (!root) throw refusal(git, 'has no commit to put the history beneath; --into makes a new repository');
  const replacement = refs.get(Git.replaceBase + root);
  if (!replacement) return root;
  const [parent] = await git.list(['rev-parse', `${replacement}^@`]);
  const holders = parent ? await git.list(['for-each-ref', `--contains=${parent}`, NAMESPACE]) : [];
  if (holders.length > 0) return root;
  throw refusal(git, `its root commit is replaced already; "git replace -d ${root}" removes that`);
}

/** Asks Git as the user would, since a setting can switch a graft off. */
async function verifyGraft(directory: string, root: string, parent: string, context: Context): Promise<void> {
  const git = Git.withReplacements(directory);
  if ((await git.list(['rev-list', '--max-count=1', parent, '^HEAD', '--'])).length > 0) {
    const isOff = (await git.run(['config', '--type=bool', '--default=true', 'core.useReplaceRefs'])).trim() !== 'true';
    const cause = isOff
      ? 'core.useReplaceRefs is off; "git config core.useReplaceRefs true" turns it on here'
      : 'GIT_NO_REPLACE_OBJECTS or a file of grafts overrides it';
    const reason = `the graft is stored, but "git log" does not reach the old history, since ${cause}; run this again once that is mended, or remove the graft with "git replace -d ${root}"`;
    throw new RcsError('verification-failed', reason, { file: directory });
  }
  if (Git.replaceBase === 'refs/replace/') return;
  const message = `the graft is the ref ${Git.replaceBase}${root}, so Git shows it only with this GIT_REPLACE_REF_BASE; to share it, push it as refs/replace/${root}`;
  context.alert(message, directory, 'changed-for-output');
}

/**
 * Puts the history of the RCS and CVS files under some paths beneath a Git repository that began as a copy of them.
 * It adds refs under `refs/commav/history` and one under `refs/replace`, and changes no commit, branch, tag or file.
 *
 * @throws {@link RcsError} also if the repository is open to people who may not read the RCS files, unless `sharePrivate` is set,
 * and with the code `verification-failed` if the user's settings make Git ignore the graft
 */
export async function graftIntoRepository(
  directory: string,
  paths: string[],
  options: GraftOptions = {},
): Promise<GraftSummary> {
  requireType('the directory', directory, STRING);
  options = checked(options, SHAPE);
  const conversion = new Conversion(paths, options);
  const git = new Git(directory, options.signal);
  const current = await currentRefs(git);
  const root = await rootToGraft(git, current);
  // Git gives objects new modes whenever it repacks them, so only a closed directory keeps them private.
  // As with any Git command, the files that a graft adds belong to the user and follow the umask.
  const store = await gitPath(git, 'objects');
  const isExposed = !isAsPrivateAs(conversion.context.fs, conversion.rcsFiles, store, directory);
  if (isExposed && !options.sharePrivate) {
    const remedy = `close it with "chmod go= ${forShell(directoryOf(store))}", or give --share-private`;
    throw refusal(git, `is open to people who may not read all the RCS files; ${remedy}`);
  }
  // A reading of its own comes first, so that a refusal leaves no object behind.
  const onEvent: ExportOptions['onEvent'] =
    options.onEvent && ((event) => event.type !== 'warning' && options.onEvent!(event));
  const trial = new Conversion(paths, { ...options, onEvent });
  const [commit, match] = await findGraftPoint(trial, git, root, options.at);

  return importCommits(conversion, directory, async (ids) => {
    const { refs, commits } = conversion.plan;
    if (commits.length !== trial.plan.commits.length) {
      throw new RcsError('verification-failed', 'the RCS files changed meanwhile, so no ref was set', {
        file: directory,
      });
    }
    const parent = ids[commit]!;
    const wanted = new Map(refs.map((ref) => [ref.name.replace('refs', NAMESPACE), ids[ref.commit]!]));
    const names = new Set([
      ...wanted.keys(),
      ...[...current.keys()].filter((name) => name.startsWith(`${NAMESPACE}/`)),
    ]);
    const moves = [...names].map((name) => ({ name, from: current.get(name), to: wanted.get(name) }));
    const changes = moves.filter(({ from, to }) => from !== to);
    const unstoppable = new Git(directory);
    // An earlier graft goes first, so that a graft of ours never stands without the refs by which it is known.
    if (current.has(Git.replaceBase + root)) await unstoppable.run(['replace', '-d', root]);
    await moveRefs(unstoppable, changes);
    await unstoppable.run(['replace', '--graft', root, parent]);
    if (options.revisionMap) writeRevisionMap(options.revisionMap, conversion, ids);
    if (isExposed) {
      const message = 'holds the history now, and is open to people who may not read all the RCS files';
      conversion.context.warn(message, directory, 'permissions');
    }
    await requireMoved(unstoppable, changes);
    await verifyGraft(directory, root, parent, conversion.context);
    const isPrivate = !isExposed && conversion.isPrivateFor(store);
    return { ...conversion.summary(isPrivate), root, parent, match, namespace: NAMESPACE };
  });
}
