import { history, taggedHistory, Writer, type Shape } from './generate.js';
import { PROJECT_WORKLOADS } from './project-workloads.js';
import type { Files, Workload } from './workload.js';

function oneHistory(lineCount: number, shape: Shape, changedShare?: number): Files {
  const writer = new Writer(1);
  const lines = writer.lines(lineCount);
  const files: Files = { 'f,v': history(writer, lines, shape) };
  if (changedShare !== undefined) {
    files.f = (changedShare === 1 ? writer.lines(lineCount) : writer.changed(lines, changedShare)).join('');
  }
  return files;
}

function tree(scale: number): Files {
  const writer = new Writer(2);
  const files: Files = {};
  for (let index = 0; index < 1000 * scale; index++) {
    const lines = writer.lines(200);
    files[`RCS/f${index}.c,v`] = history(writer, lines, { revisions: 20, isLocked: true });
    files[`f${index}.c`] = [...writer.changed(lines, 0.02), 'added\n'].join('');
  }
  return files;
}

function taggedTree(files: number, tags: number): Files {
  const writer = new Writer(5);
  return Object.fromEntries(
    Array.from({ length: files }, (_, index) => [`m/d${index % 100}/f${index}.c,v`, taggedHistory(writer, tags)]),
  );
}

function threeWay(scale: number): Files {
  const writer = new Writer(3);
  const base = writer.lines(100_000 * scale);
  return {
    base: base.join(''),
    mine: writer.changed(base, 0.01).join(''),
    theirs: writer.changed(base, 0.01).join(''),
  };
}

function hardDiff(scale: number): Files {
  const writer = new Writer(4);
  const draw = (): string[] =>
    Array.from({ length: 100_000 * scale }, () => `one of ten distinct lines: no. ${writer.random.below(10)}\n`);
  return { 'f,v': history(writer, draw(), { revisions: 1 }), f: draw().join('') };
}

const deep = (scale: number): Files => oneHistory(100_000 * scale, { revisions: 30_000 * scale });
const branchy = (scale: number): Files =>
  oneHistory(1000, { revisions: 100, branches: 10_000 * scale, isLocked: true }, 0.01);
export const small = (): Files => oneHistory(200, { revisions: 20 });

/** Diffs may differ and both be right, so each must turn the revision into the working file. */
const PATCHES = 'co -q -p f >old && patch -s old "$OUT" && cmp old f && echo patched';
const IMPORTS =
  'rm -rf git && git init -q git && git -C git fast-import --quiet <"$OUT" && git -C git ls-tree -r master | grep "\\.c$" | cut -d" " -f3 | cut -f1 | sort';

/** GNU RCS never syncs, and so is spared the tracer. */
const SLOW_SYNCS = 'strace -f --seccomp-bpf -o /dev/null -e trace=fsync -e inject=fsync:delay_enter=4ms'.split(' ');

export const WORKLOADS: Workload[] = [
  { name: 'co -p1.1: 100,000 lines, 30,000 revisions', files: deep, command: 'co -q -p1.1 f' },
  { name: 'rlog: 30,000 revisions', files: deep, command: 'rlog f' },
  {
    name: 'rcs blame: 30,000 revisions, against rcs-blame',
    files: deep,
    command: 'rcs blame f',
    rival: 'blame f,v',
    check: 'cut -d" " -f1 "$OUT"',
  },
  {
    name: 'co -p of a 1,000,000-line head',
    files: (scale) => oneHistory(1e6 * scale, { revisions: 2 }),
    command: 'co -q -p f',
  },
  {
    name: 'ci -l of 1,000,000 lines, 1% changed',
    files: (scale) => oneHistory(1e6 * scale, { revisions: 2, isLocked: true }, 0.01),
    command: 'ci -q -l -mchange f',
    writes: true,
    check: 'co -q -p1.3 f; co -q -p1.2 f',
  },
  {
    name: 'rcsdiff: 100,000 lines, all rewritten',
    files: (scale) => oneHistory(1e5 * scale, { revisions: 1 }, 1),
    command: 'rcsdiff -q f',
    check: PATCHES,
  },
  {
    name: 'merge -p: 100,000 lines, 1% changed on each side',
    files: threeWay,
    command: 'merge -q -p mine base theirs',
  },
  {
    name: 'ci -l of 1,000 files',
    files: tree,
    command: 'ci -q -l -mchange FILES',
    writes: true,
    check: 'co -q -p1.21 RCS/*; co -q -p1.20 RCS/*',
  },
  {
    name: 'ci -l of 1,000 files, every sync 4 ms slower',
    files: tree,
    command: 'ci -q -l -mchange FILES',
    wrapper: SLOW_SYNCS,
    writes: true,
    check: 'co -q -p1.21 RCS/*',
  },
  { name: 'rcsdiff of 1,000 files', files: tree, command: 'rcsdiff FILES' },
  { name: 'rlog of 1,000 files', files: tree, command: 'rlog FILES' },
  {
    name: 'rcs export of 1,000 files, against cvs-fast-export',
    files: tree,
    command: 'rcs export RCS',
    rival: 'cvs-fast-export RCS-FILES',
    check: IMPORTS,
  },
  {
    name: 'rcs export: 10,000 files, each with 1,000 tags and 50 branches, against cvs-fast-export',
    files: (scale) => taggedTree(10_000 * scale, 1000),
    command: 'rcs export m',
    rival: 'cvs-fast-export RCS-FILES',
    check: IMPORTS,
    runs: 1,
  },
  ...PROJECT_WORKLOADS,
  { name: 'rcsdiff: 100,000 lines, ten distinct', files: hardDiff, command: 'rcsdiff -q f', check: PATCHES },
  { name: 'rlog: 10,000 branches', files: branchy, command: 'rlog f' },
  {
    name: 'ci -l: 10,000 branches',
    files: branchy,
    command: 'ci -q -l -mchange f',
    writes: true,
    check: 'co -q -p1.101 f; co -q -p1.1.1 f',
  },
  {
    name: 'rlog: 100,000 symbols',
    files: (scale) => oneHistory(200, { revisions: 100, symbols: 1e5 * scale }),
    command: 'rlog f',
  },
  { name: 'co -p of one small file', files: small, command: 'co -q -p f' },
];
