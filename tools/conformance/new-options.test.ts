// GNU RCS must read whatever the options that it lacks have written. Their transcripts show what that is.
import { expect, test } from 'vitest';
import { findGnuBin, lacks } from '../support/programs.js';
import { BRANCHED, sandboxWith } from '../support/testing.js';

const gnuBin = findGnuBin();

const EVERY_LOG_AND_TEXT = String.raw`for f in *,v; do
  rcs log $f; for revision in $(rcs log $f | sed -n 's/^revision \([0-9.]*\).*/\1/p'); do rcs co -q -p$revision $f; done
done`;

test
  .skipIf(lacks('GNU RCS', gnuBin))
  .each([
    'co -q -l f; echo 3 >>f; ci -q --amend f',
    'co -q -lB f; echo new >f; ci -q --amend -l -mnew f',
    "echo '# $Log$' >g; ci -q -l -t-x g; ci -q -l --amend -mbetter g",
    `co -q -l f; echo 4 >>f; VISUAL="printf 'a b' >" ci -q -l --edit f; EDITOR='sed -i s/b/c/' ci -q --amend --edit f`,
    "EDITOR='sed -i s/first/1st/' rcs -q --edit=1.1 f",
    'rcs -q -nS:1.3 f; rcs -q --in-order -oS -nS -o1.1 f',
    'co -q -l f; co -q -u --overwrite-unchanged f',
    "echo '$Revision$' >g; ci -q -l -t-x g; ci -q -f -l -mx g; rcs -q -l1.1 g; echo b >>g; ci -q -mx --lock-from-keywords g",
    'ln -s f,v g,v; rcs -q -l --replace-symlink g',
    'export RCSINIT=--branch-path=X,B; co -q -l f; echo x >>f; ci -q -mx f',
    "rcs -q -nMINE:1.3.1 f; export RCSINIT='--branch-path=MINE --read-only-branch-path=1'; co -q -l f; echo x >>f; ci -q -mx f",
    'rcs freeze -q --branch=B R1; rcs freeze -q R2',
    "co -q -l f; ci -q -f -l -mx -zAsia/Tokyo -d2021-01-01T09:00:00 f; ci -q -f -mx '-d3 days ago' f",
    'echo new >f; echo new >g; rcs save -q -m saved f g',
    'rm -f f; rcs save -q --delete -m removed; echo back >f; rcs save -q -m back',
    'echo new >target; ln -s target g; rcs save -q -m linked g',
  ])('%s', (script) => {
  const sandbox = sandboxWith(`${BRANCHED}; ${script}`);
  expect(sandbox.ok(EVERY_LOG_AND_TEXT, gnuBin)).toBe(sandbox.ok(EVERY_LOG_AND_TEXT));
});
