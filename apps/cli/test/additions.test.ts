import { describe, expect, test } from 'vitest';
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

test('a log from the editor is kept if the check-in fails, and only then', () => {
  const sandbox = sandboxWith(`${BRANCHED}; echo x >f`);
  const checkIn = "TMPDIR=. EDITOR='echo precious >' ci -q --edit f";
  const [, kept] = /no lock set by al\nci: the log message is kept in (.*)\n/.exec(sandbox.run(checkIn).stderr);
  expect(sandbox.ok(`cat ${kept}; rm -r commav-*; rcs -q -l f; ${checkIn}; ls`)).toBe('precious\nf,v\n');
});

describe('naming revisions', () => {
  test.each([
    ['first', '1.1'],
    ['latest', '1.2.1.2'],
    ['.latest', '1.3'],
    ['B.first', '1.2.1.1'],
    ['1.2.1.latest', '1.2.1.2'],
    ['1.3~2', '1.1'],
    ['B~', '1.2.1.1'],
    ['B~3', '1.1'],
    ['T+1', '1.3'],
    ['first+2', '1.3'],
    ['B.first+', '1.2.1.2'],
    ['B.', '1.2.1.2'],
    ['T', '1.2'],
  ])('%s is %s', (name, number) => expect(sandboxWith(BRANCHED).ok(`rcs resolve '${name}' f`)).toBe(`${number}\n`));

  test('a symbol wins over the new syntax', () => {
    expect(
      sandboxWith(BRANCHED).ok("rcs -q -nlatest:1.1 '-nT~1:1.3' f; rcs resolve latest f; rcs resolve 'T~1' f"),
    ).toBe('1.1\n1.3\n');
  });

  test('a range leads from an ancestor to its descendant', () => {
    expect(sandboxWith(BRANCHED).ok('rlog --format={revision} -r1.2.1.1:1.1 f')).toBe('1.2\n1.1\n1.2.1.1\n');
  });
});

describe('output', () => {
  const json = (script) => JSON.parse(sandboxWith(BRANCHED).ok(script));

  test.each([
    [
      'rcs blame -rB f',
      '1.1     (al 2020-01-01): one\n1.2     (al 2020-01-02): two\n1.2.1.1 (al 2020-01-04): side\n1.2.1.2 (al 2020-01-05): more\n',
    ],
    ['co --annotate f', '1.1 (al 2020-01-01): one\n1.2 (al 2020-01-02): two\n1.3 (bo 2020-01-03): three\n'],
    [
      "rcs -q -l1.1 f; LOGNAME=bo rcs -q -lB f; rlog -l --format='{file} {revision} {locker}' f",
      'f 1.1 al\nf 1.2.1.2 bo\n',
    ],
    ["echo '$A: b c $' | ident --format='{{{keyword}}}\\t{value}'", '{A}\tb c\n'],
    [
      "echo '$Revision$' >g; ci -q -t-x g; rcs -q -U g; co -q '--keyword-prefix=@(#)' --keyword-delimiter=% g; cat g; stat -c %a g",
      '@(#)%Revision: 1.1 %\n444\n',
    ],
    ['co -q -l f; sed -i s/two/2/ f; rcsdiff -q --word-diff f | tail -n 3', 'one\n[-two-]{+2+}\nthree\n'],
    [
      'echo a b >g; ci -q -l -t-x g; echo A b >g; ci -q -l -mx g; echo a B >g; rcsmerge -q -p --words -r1.1 g; echo a b >o; echo x b >t; merge -p --words g o t',
      'A B\nx B\n',
    ],
  ])('%s', (script, expected) => expect(sandboxWith(BRANCHED).ok(script)).toBe(expected));

  test('log as JSON', () => {
    expect(json('rcs -q -l1.2 -m1.2: f; rcs log --json -rT f')).toEqual([
      {
        file: 'f',
        rcsFile: 'f,v',
        head: '1.3',
        branch: null,
        strict: true,
        locks: [{ login: 'al', revision: '1.2' }],
        access: [],
        symbols: [
          { name: 'B', number: '1.2.1' },
          { name: 'T', number: '1.2' },
        ],
        keywordMode: 'kv',
        description: 'about',
        totalRevisions: 5,
        revisions: [
          {
            revision: '1.2',
            date: '2020-01-02T00:00:00Z',
            author: 'al',
            state: 'Exp',
            parent: '1.1',
            branches: ['1.2.1'],
            symbols: ['T'],
            lines: { added: 1, deleted: 0 },
            locker: 'al',
            commitId: null,
            message: '',
          },
        ],
      },
    ]);
  });

  test('blame, resolve and ident as JSON, which stays whole when a file fails', () => {
    expect(json('rcs blame --json -r1.1 f missing || true')).toEqual([
      {
        file: 'f',
        rcsFile: 'f,v',
        revision: '1.1',
        lines: [{ line: 1, revision: '1.1', author: 'al', date: '2020-01-01T00:00:00Z', text: 'one' }],
      },
    ]);
    expect(json('rcs resolve --json T f')).toEqual([{ file: 'f', rcsFile: 'f,v', name: 'T', revision: '1.2' }]);
    expect(json("echo '$A: b $' >g; rcs ident --json g . f,v || true")).toEqual([
      { file: 'g', keywords: [{ keyword: 'A', value: 'b', text: '$A: b $' }] },
      { file: '.', keywords: [] },
      { file: 'f,v', keywords: [] },
    ]);
  });
});
