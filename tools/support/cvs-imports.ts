/**
 * A script in which the real `cvs` makes the module `root/m`. A vendor's `lib` is imported twice into a project that has
 * files already. Then `lib/edited` is changed, `lib/dropped` is removed, and the branch SIDE adds two files and removes one of them.
 * Each step happens a month after the last, and the fast clock spares cvs its sleeping.
 */
export const CVS_WITH_IMPORTS = String.raw`
  export CVSROOT="$PWD/root"; month=1
  cvs() { TZ=UTC timeout 60 faketime -f "@2005-$(printf %02d $month)-01 12:00:00 x40" cvs -Q "$@"; }
  commit() { month=$((month + 1)); find . -name CVS -prune -o -type f -exec touch -d 2001-01-$month {} +; cvs commit -m "$1"; }
  import() { month=$((month + 1)); cd drop; cvs import -m "$1" m/lib SUPPLIER "$2"; cd ..; }
  cvs init; mkdir root/m drop; cvs checkout -d work m
  cd work; printf '# $Log$\n{\n}\n' >own; cvs add own; commit Start; cd ..
  for name in edited dropped kept; do printf '$Id$\nfirst\n}\n\nlast\n' >drop/$name; done; import 'First import' R1
  for name in edited dropped kept; do printf '$Id$\nfirst\n}\n\nvendor\n}\n\nlast\n' >drop/$name; done; import 'Second import' R2
  cd work; cvs update -d; echo local >>lib/edited; printf 'more\n}\n' >>own; commit 'Local change'
  sed -i '1i top' lib/edited own; commit 'Add a top line'
  cvs remove -f lib/dropped; commit 'Drop a file'; cvs tag V1
  cvs tag -b SIDE; cvs update -r SIDE; echo draft >side; echo draft >brief; cvs add side brief; commit 'Add on the branch'
  echo final >side; echo final >brief; commit 'Finish on the branch'
  cvs remove -f brief; commit 'Remove on the branch'; cd ..; unset CVSROOT`;
