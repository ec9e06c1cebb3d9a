import { expect, test } from 'vitest';
import { findGnuBin, lacks } from '../../../tools/support/programs.js';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

const gnuBin = findGnuBin();
const LOG = "rlog --format='{revision} {message}'";

/** Commands that write, and what they then print. */
const WRITING = [
  [
    'amend on the trunk',
    `co -q -l f; echo 3 >>f; rcs ci -q --amend f; co -q -p f; co -q -p1.2 f; ${LOG} -r1 f`,
    'one\ntwo\nthree\n3\none\ntwo\n1.3 third\n1.2 second\n1.1 first\n',
  ],
  [
    'amend on a branch',
    `co -q -lB f; echo new >f; rcs ci -q --amend -l -mnew f; co -q -pB f; ${LOG} -l f`,
    'new\n1.2.1.2 new\n',
  ],
  [
    'amend with $Log$',
    "echo '# $Log$' >g; ci -q -l -t-x g; ci -q -l --amend -mbetter g; grep -c Revision g; sed -n 3p g",
    '1\n# better\n',
  ],
  [
    'a log from the editor',
    `co -q -l f; echo 4 >>f; EDITOR=false VISUAL="printf 'a b' >" rcs ci -q -l --edit f; EDITOR='sed -i s/b/c/' ci -q --amend --edit f; ${LOG} -r f`,
    '1.4 a c\n',
  ],
  ['an old log in the editor', `EDITOR='sed -i s/first/1st/' rcs -q --edit=1.1 f; ${LOG} -r1.1 f`, '1.1 1st\n'],
  [
    'options in order',
    'rcs -q -nS:1.3 f; rcs -q --in-order -oS -nS -o1.1 f; rlog --format={revision}{symbols} -r1 f',
    '1.2T\n',
  ],
  ['co -u over an unchanged file', 'co -q -l f; co -q -u --overwrite-unchanged f; stat -c %a f; rlog -L -R f', '444\n'],
  [
    'a lock chosen by keywords',
    "echo '$Revision$' >g; ci -q -l -t-x g; ci -q -f -l -mx g; rcs -q -l1.1 g; echo b >>g; ci -q -mx --lock-from-keywords g; rcs resolve latest g",
    '1.3\n',
  ],
  [
    'a replaced symbolic link',
    'ln -s f,v g,v; rcs -q -l --replace-symlink g; stat -c %F g,v; rlog -L -R f g',
    'regular file\ng,v\n',
  ],
  [
    'a check-in along the search path',
    'export RCSINIT=--branch-path=X,B; co -q -l f; echo x >>f; ci -q -mx f; rcs resolve "" f',
    '1.2.1.3\n',
  ],
  [
    'a search path that starts its own branch off a read-only one',
    "rcs -q -nMINE:1.3.1 f; export RCSINIT='--branch-path=MINE --read-only-branch-path=1'; co -q -l f; echo x >>f; ci -q -mx f; rcs resolve '' f",
    '1.3.1.1\n',
  ],
  [
    'freezing',
    'mkdir -p d/RCS; cp f,v d/RCS/g,v; rcs freeze -q --recursive --branch=B R1; rcs freeze -q R2; rcs resolve R1 f d/g; rcs resolve R2 f',
    '1.2.1.2\n1.2.1.2\n1.3\n',
  ],
  [
    'more dates',
    "co -q -l f; ci -q -f -l -mx -zAsia/Tokyo -d2021-01-01T09:00:00 f; ci -q -f -mx '-d3 days ago' f; rlog --format={date} -r1.4 f; co -q -p -dyesterday f | wc -l",
    '2021-01-01T00:00:00Z\n3\n',
  ],
];

test.each(WRITING)('%s', (_, script, expected) => expect(sandboxWith(BRANCHED).ok(script)).toBe(expected));

test.skipIf(lacks('GNU RCS', gnuBin))('GNU RCS reads all that they write', () => {
  const readAll =
    "for f in *,v; do rlog $f; for r in $(rlog $f | sed -n 's/^revision \\([0-9.]*\\).*/\\1/p'); do co -q -p$r $f; done; done";
  for (const [name, script] of WRITING) {
    const sandbox = sandboxWith(`${BRANCHED}; ${script}`);
    expect(sandbox.ok(readAll, gnuBin), name).toBe(sandbox.ok(readAll));
  }
});

test.each([
  ['co -q -l1.2 f', 'ci --amend f', "can't amend revision 1.2: other revisions depend on it"],
  ['co -q f', 'ci --amend f', 'no lock set by al for revision 1.3'],
  ['LOGNAME=bo co -q -l f', 'ci --amend f', 'revision 1.3 locked by bo'],
  ['co -q -l f; echo x >>f', 'co -u --overwrite-unchanged f', 'writable f exists'],
  ['co -q -l f; echo x >>f', 'EDITOR=true ci --edit f', 'the log message is empty'],
  ['co -q -lB f; echo x >>f', 'ci -mx --read-only-branch-path=B f', 'branch 1.2.1 is read-only'],
  ['', 'co --branch-path=X,1.7.1 --require-branch f', 'no branch of the search path is present: X, 1.7.1'],
  ['', "co -l '--keyword-prefix=@(#)' f", 'cannot combine a keyword prefix or delimiter and -l'],
  ['cp f,v a,v; rcs -q -nT a', 'rcs freeze T', 'symbolic name T already bound to 1.2'],
  ['', 'rcs resolve first~1 f', 'revision 1.1 has no parent'],
  ['', 'rlog -r1.3:B. f', 'invalid branch or revision pair'],
])('after "%s", %s is refused and changes nothing', (setUp, command, message) => {
  const sandbox = sandboxWith(`${BRANCHED}; ${setUp}`);
  const before = sandbox.snapshot();
  expect(sandbox.run(command)).toMatchObject({ stderr: expect.stringContaining(message), status: 1 });
  expect(sandbox.snapshot()).toEqual(before);
});
