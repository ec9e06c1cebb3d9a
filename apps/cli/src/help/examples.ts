// Examples for help and the man pages. The tests run every one.
import type { Example } from '@commav/command-line';
import { identExamples } from '@commav/ident';

/** By the name of the command. */
export const EXAMPLES: Record<string, Example[]> = {
  save: [
    ['rcs save -m "Start tracking" --all', 'Start a history for every file here and below.'],
    ['rcs save -m "Fix a typo" notes.txt', 'Record the changes to one file.'],
  ],
  restore: [
    ['rcs restore notes.txt', 'Undo the edits since the last save. They are kept as a backup.'],
    ['rcs restore --at=yesterday notes.txt', "Bring back yesterday's text."],
    ['rcs restore --at=HEAD~1 --dry-run .', 'Say what going back by one commit would change.'],
  ],
  update: [
    ['rcs update', "Get your colleagues' saves, and keep your edits."],
    ['rcs update --dry-run', 'Say what that would change.'],
  ],
  tag: [
    ['rcs tag V3', 'Name the state that the working files are based on.'],
    ['rcs tag --delete V1', 'Remove a name.'],
  ],
  branch: [['rcs branch --at=V1 V1_FIXES', 'Start a branch at an old release.']],
  switch: [['rcs switch trunk', 'Go back to the trunk.']],
  join: [
    ['rcs join MAINT', 'Merge in what is new on the branch MAINT.'],
    ['rcs join --from=MAINT~ MAINT', 'Pick only its last commit.'],
  ],
  revert: [['rcs revert HEAD', 'Undo the last commit.']],
  status: [
    ['rcs status --summary', 'List the files of the project that need attention.'],
    ['rcs status --recursive --untracked', 'List the state of every file here and below.'],
  ],
  changes: [
    ['rcs changes', 'Show the edits that are not saved.'],
    ['rcs changes --from=V1 --to=V2 --stat', 'Count what changed between two tags.'],
  ],
  timeline: [
    ['rcs timeline --since="last month" --stat', 'List the recent commits.'],
    ['rcs timeline --from=V1 --to=V2 --oneline', 'List what is new in a release.'],
  ],
  show: [['rcs show HEAD~1', 'Show the last commit but one, with its patch.']],
  tags: [['rcs tags', 'List the tags and branches.']],
  snapshot: [['rcs snapshot --at=V1 --output=v1.tar.gz', 'Pack up a release.']],
  cat: [['rcs cat --at=V1 notes.txt', 'Print a file as it was in a release.']],
  grep: [['rcs grep -i "second line"', 'Find who added or removed a line.']],
  ci: [
    ['ci -l -m"Fix a typo" notes.txt', 'Add a revision, and keep the file and its lock.'],
    ['ci -u -nV3 -m"Release 3" notes.txt', 'Add a revision named V3, and keep a read-only copy.'],
  ],
  co: [
    ['co -l plan.txt', 'Check out the latest revision for editing.'],
    ['co -p -r1.1 notes.txt', 'Print an old revision.'],
  ],
  frob: [
    ['rcs -l plan.txt', 'Take the lock without a check-out.'],
    ['rcs -nDRAFT:1.1 notes.txt', 'Give a revision a name.'],
  ],
  clean: [
    ['rcsclean -n', 'Say which working files would be removed.'],
    ['rcsclean -u', 'Remove the unchanged ones, and release their locks.'],
  ],
  diff: [
    ['rcsdiff -u notes.txt', 'Show the edits that are not checked in.'],
    ['rcsdiff -u -r1.1 -r1.2 notes.txt', 'Compare two revisions.'],
  ],
  merge: [['rcsmerge -p -r1.2 -r1.1 notes.txt', 'Print the working file with the change of 1.2 taken back.']],
  log: [
    ['rlog notes.txt', 'Show the whole history.'],
    ['rlog -L -R RCS/*', 'List the files that are locked.'],
  ],
  blame: [['rcs blame notes.txt', 'Show who wrote each line.']],
  resolve: [['rcs resolve V1 notes.txt', 'Print the number behind a name.']],
  freeze: [['rcs freeze --recursive V3', 'Tag the whole tree.']],
  mv: [['rcs mv notes.txt ideas.txt', 'Rename a file with its history.']],
  fsck: [['rcs fsck', 'Check every history here and below.']],
  browse: [['rcs browse --output=history.html', 'Write a page to open in a browser.']],
  export: [['rcs export --into=project.git', 'Convert the tree to a Git repository.']],
  'merge-files': [['merge -p mine.txt base.txt theirs.txt', 'Print my text with their changes in it.']],
  ident: identExamples,
};
