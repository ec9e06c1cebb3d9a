// Working copies in which an update, a switch, a join or a revert has every kind of work to do.

/** The script that gives a file its common text, the other side's change to it, and the user's own, which is not saved. */
type Part = [common: string, theirs: string, mine: string];

const lines = (file: string, words: string): string => `printf '%s\\n' ${words} >${file}`;

/** A line that starts with `edit` is in no revision, and must survive. */
const PARTS = {
  // Merging this change a second time would add another line, and without a conflict.
  merged: [lines('f', 'x x'), lines('f', 'x x x'), lines('f', 'edit-f y x x')],
  // It gets shorter, so a kill can leave it half written.
  unedited: [lines('plain', "'$Revision$' a-long-line end"), lines('plain', "'$Revision$' end"), ':'],
  readOnly: [lines('fixed', 'old'), lines('fixed', 'new'), 'chmod 444 fixed'],
  added: ['rm -f d/added', lines('d/added', 'new'), ':'],
  removed: [lines('d/removed', 'old'), 'rm d/removed', ':'],
  textConflict: [lines('text', 'old'), lines('text', 'new'), lines('text', 'edit-text')],
  binaryConflict: ["printf '\\0old' >binary", "printf '\\0new' >binary", "printf '\\0\\nedit-binary\\n' >binary"],
  removedHere: [lines('dropped', 'old'), lines('dropped', 'new'), 'rm dropped'],
  removedThere: [lines('kept', 'old'), 'rm kept', lines('kept', 'edit-kept')],
  inTheWay: ['rm -f taken', lines('taken', 'new'), lines('taken', 'edit-taken')],
} satisfies Record<string, Part>;

const { merged, unedited, added, removed, removedHere, inTheWay } = PARTS;
const CONFLICTING = [PARTS.textConflict, PARTS.binaryConflict, removedHere, PARTS.removedThere, inTheWay];
const ALL = Object.values(PARTS);

const SAVE = 'rcs save -q --all --delete -mx';

/** Each makes the history from two scripts, and leaves the working files with the common texts. */
const HISTORIES = {
  update: (common, theirs) =>
    `${common}; ${SAVE}; record=$(cat .rcsstate); ${theirs}; LOGNAME=bo ${SAVE}
    rcs restore -q --delete --at=HEAD~1 .; printf '%s\\n' "$record" >.rcsstate`,
  branch: (common, theirs) =>
    `${common}; ${SAVE}; rcs branch -q B; rcs switch -q B; ${theirs}; ${SAVE}; rcs switch -q trunk`,
  revert: (common, theirs) => `${common}; ${theirs}; ${SAVE}; ${common}; ${SAVE}`,
} satisfies Record<string, (common: string, theirs: string) => string>;

function setUp(history: keyof typeof HISTORIES, parts: Part[]): string {
  const [common, theirs, mine] = [0, 1, 2].map((side) => parts.map((part) => part[side]).join('; '));
  return `mkdir -p RCS d/RCS; ${HISTORIES[history](common!, theirs!)}; ${mine}`;
}

/** A scene's name starts with that of its command. A switch refuses to make a conflict, so its scene has none. */
export const SCENES: Record<string, [command: string, setUp: string, status: number]> = {
  update: ['rcs update -q', setUp('update', ALL), 1],
  switch: ['rcs switch -q B', setUp('branch', [merged, unedited, added, removed]), 0],
  join: ['rcs join -q B', setUp('branch', [merged, ...CONFLICTING]), 1],
  'join without conflicts': ['rcs join -q B', setUp('branch', [merged, added, removed]), 0],
  revert: ['rcs revert -q HEAD', setUp('revert', [merged, removedHere, inTheWay]), 1],
};

/** Resolves all conflicts of any scene, and saves the result. */
export const RESOLVE_AND_SAVE = `[ ! -f text ] || echo resolved >text; rm -f ./*.~1.*~; touch -c -d2030-01-01 dropped kept; ${SAVE}`;
