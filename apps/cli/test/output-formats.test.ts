import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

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
