// The `rcs` executable. Each command is a bundle of its own and is loaded on demand, so that none slows down another.
import type { EntryPoint } from '@commav/command-line';

/** Each command's name and aliases. `catalog.ts` lists the same commands for help and man pages. */
export const SUBCOMMANDS: [names: string[], load: () => Promise<{ main: EntryPoint }>][] = [
  [['ci', 'checkin', 'commit'], () => import('./commands/ci.js')],
  [['co', 'checkout'], () => import('./commands/co.js')],
  [['frob', 'rcs', 'admin'], () => import('./commands/frob.js')],
  [['clean', 'rcsclean'], () => import('./commands/clean.js')],
  [['diff', 'rcsdiff'], () => import('./commands/diff.js')],
  [['merge', 'rcsmerge'], () => import('./commands/rcsmerge.js')],
  [['log', 'rlog'], () => import('./commands/log.js')],
  [['blame', 'annotate'], () => import('./commands/blame.js')],
  [['status'], () => import('./commands/status.js')],
  [['resolve'], () => import('./commands/resolve.js')],
  [['freeze'], () => import('./commands/freeze.js')],
  [['mv'], () => import('./commands/mv.js')],
  [['fsck'], () => import('./commands/fsck.js')],
  [['save'], () => import('./commands/save.js')],
  [['restore'], () => import('./commands/restore.js')],
  [['update'], () => import('./commands/update.js')],
  [['tag'], () => import('./commands/tag.js')],
  [['branch'], () => import('./commands/branch.js')],
  [['switch'], () => import('./commands/switch.js')],
  [['join'], () => import('./commands/join.js')],
  [['revert'], () => import('./commands/revert.js')],
  [['timeline'], () => import('./commands/timeline.js')],
  [['show'], () => import('./commands/show.js')],
  [['tags'], () => import('./commands/tags.js')],
  [['snapshot'], () => import('./commands/snapshot.js')],
  [['cat'], () => import('./commands/cat.js')],
  [['changes'], () => import('./commands/changes.js')],
  [['grep'], () => import('./commands/grep.js')],
  [['browse'], () => import('./commands/browse.js')],
  [['export'], () => import('./commands/export.js')],
  [['merge-files'], () => import('./commands/merge.js')],
  [['ident'], () => import('./commands/ident.js')],
];

export const main: EntryPoint = async (invocation) => {
  const [first = [], ...args] = invocation.args;
  const program = Buffer.from(first).toString();
  const load = SUBCOMMANDS.find(([names]) => names.includes(program))?.[1];
  if (load) return (await load()).main({ ...invocation, program, args });
  return (await import('./without-subcommand.js')).main(invocation);
};
