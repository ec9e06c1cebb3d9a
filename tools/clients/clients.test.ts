// Real clients of RCS, unchanged, with our commands first on PATH.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findOnPath, lacks, OUR_BIN } from '../support/programs.js';
import { BRANCHED, sandboxWith } from '../support/testing.js';

const needs = (program) => test.skipIf(lacks(program, findOnPath(program)));

needs('emacs')('Emacs VC registers, checks out, checks in, diffs and logs', () => {
  const sandbox = sandboxWith("mkdir RCS; echo 'one $Revision$' >f.txt");
  sandbox.write(
    'script.el',
    `(require 'vc) (require 'vc-rcs)
     (defun show (label value) (princ (format "%s: %s\\n" label value)))
     (let ((file (expand-file-name "f.txt")))
       (show "program" (executable-find "ci"))
       (find-file file)
       (vc-register (list 'RCS (list file)) "About")
       (vc-checkout file)
       (show "state" (vc-state file))
       (goto-char (point-max)) (insert "two\\n") (save-buffer)
       (with-temp-buffer (vc-rcs-diff (list file) nil nil (current-buffer)) (show "diff" (buffer-string)))
       (vc-rcs-checkin (list file) "Add two")
       (with-current-buffer (get-file-buffer file) (revert-buffer t t))
       (vc-file-clearprops file)
       (show "revision" (vc-working-revision file))
       (with-temp-buffer (vc-rcs-print-log (list file) (current-buffer)) (show "log" (buffer-string))))`,
  );
  expect(sandbox.ok('emacs -Q --batch -l script.el')).toMatch(
    new RegExp(
      `^program: ${sandbox.bin}/ci\nstate: \\S+\ndiff: [^]*\n\\+two\n[^]*revision: 1.2\nlog: [^]*revision 1.2\n.*lines: \\+2 -1\nAdd two\n`,
    ),
  );
  expect(sandbox.read('f.txt')).toBe('one $Revision: 1.2 $\ntwo\n');
});

needs('src')('src commits, tags, branches, diffs and lists', () => {
  const sandbox = sandboxWith(
    'echo one >f; src commit -m first f; echo two >>f; src commit -m second f; src tag create v1 -- f; echo three >>f',
  );
  expect(sandbox.ok('src status f; src cat 1 f; src tag list -- f')).toMatch(/^M\s+f\none\n[^]*v1/);
  expect(sandbox.ok('src diff f')).toContain('+three');
  expect(sandbox.ok('src commit -m third f; src amend -m 3rd f; src list f')).toMatch(/3rd\n.*second\n.*first\n/);
  expect(sandbox.ok('src checkout 1 f; cat f')).toMatch(/one\n$/);
});

test.skipIf(lacks("Perl's Rcs module", existsSync('/usr/share/perl5/Rcs.pm')))(
  "Perl's Rcs module checks in and out, diffs and logs",
  () => {
    const sandbox = sandboxWith('mkdir RCS; echo one >f');
    sandbox.write(
      'script.pl',
      `use Rcs; Rcs->bindir('${OUR_BIN}'); my $r = Rcs->new; $r->file('f');
     $r->ci('-u', '-t-about'); $r->co('-l');
     open my $out, '>>', 'f'; print $out "two\\n"; close $out;
     print $r->rcsdiff; $r->ci('-u', '-msecond'); $r->rcs('-nREL:1.1');
     print join(' ', $r->head, $r->author, $r->symbol('1.1'), $r->revisions), "\\n", grep(/^second/, $r->rlog);`,
    );
    expect(sandbox.ok('perl script.pl')).toBe('1a2\n> two\n1.2 al REL 1.2 1.1\nsecond\n');
  },
);

needs('make')("make's built-in rule checks a missing file out", () => {
  const sandbox = sandboxWith(
    "mkdir RCS; echo text >in; ci -q -t-x in; printf 'out: in\\n\\tcp in out\\n' >Makefile; ci -q -t-x Makefile; make",
  );
  expect(sandbox.read('out')).toBe('text\n');
});

needs('cvs')('cvs reads what we write, and we read what it commits', () => {
  const sandbox = sandboxWith(`cvs -Q -d "$PWD/root" init; mkdir root/m; cd root/m; ${BRANCHED}`);
  sandbox.ok(
    `export CVSROOT="$PWD/root"; cvs -Q co -rB -d b m; cvs -Q co m; cd m; cvs -Q tag -b NEW; cvs -Q update -rNEW; echo '$Revision$' >>f; cvs -Q commit -mcvs`,
  );
  expect(sandbox.read('b/f')).toBe('one\ntwo\nside\nmore\n');
  expect(sandbox.ok('co -q -pNEW root/m/f,v')).toBe(sandbox.read('m/f'));
  expect(sandbox.ok('rlog -rNEW root/m/f,v')).toMatch(/revision 1.3.2.1\n.*commitid: \w+\ncvs\n/);
  expect(sandbox.ok('echo ours >f; rcs -q -lNEW root/m/f,v; ci -q -mx root/m/f,v; cd m; cvs -Q update; cat f')).toBe(
    'ours\n',
  );
});

needs('cvs-fast-export')('cvs-fast-export reads what we write', () => {
  const sandbox = sandboxWith(
    `${BRANCHED}; rcs -q -NB:1.2.0.1 f; git init -q git; echo f,v | cvs-fast-export -P | git -C git fast-import --quiet`,
  );
  expect(sandbox.ok('git -C git show master:f B:f')).toBe('one\ntwo\nthree\none\ntwo\nside\nmore\n');
});
