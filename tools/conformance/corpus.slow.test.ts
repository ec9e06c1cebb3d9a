import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse, serialize } from '@commav/format-grammar';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findCorpus, findGnuBin, lacks } from '../support/programs.js';
import { environmentFor, Sandbox } from '../support/sandbox.js';
import { inProcessBin } from '../support/in-process/start.js';

const corpus = findCorpus();
const gnuBin = findGnuBin();

function run(bin, program, args) {
  const options = { cwd: corpus, env: environmentFor(bin), encoding: 'latin1', maxBuffer: 1 << 28 };
  const { stdout, stderr, status } = spawnSync(path.join(bin, program), args, options);
  return { stdout, stderr, status };
}

/** GNU RCS mangles a text at an unclosed keyword, where we leave it as stored; one file of the corpus has one. */
function checkOutWithGnu(file, revision) {
  const mode = path.basename(file) === 'atsign-add,v' ? ['-ko'] : [];
  return run(gnuBin, 'rcs', ['co', ...mode, `-p${revision}`, file]);
}

function readableFiles() {
  const files = fs
    .readdirSync(corpus, { recursive: true })
    .filter((name) => name.endsWith(',v'))
    .sort();
  return files.filter((file) => run(gnuBin, 'rcs', ['log', '-h', file]).status === 0);
}

describe.skipIf(lacks('COMMAV_CORPUS', corpus) || lacks('GNU RCS', gnuBin))(
  'the files of the corpus that GNU RCS reads',
  () => {
    test('rlog, and co -p of every revision, give the same bytes', () => {
      let comparisons = 0;
      for (const file of readableFiles()) {
        const log = run(gnuBin, 'rlog', [file]);
        expect(run(inProcessBin(), 'rlog', [file]), file).toEqual(log);
        const revisions = parse(fs.readFileSync(path.join(corpus, file))).deltas.map((delta) => delta.number);
        comparisons += 1 + revisions.length;
        if (revisions.length === 0) continue;
        // One process for all of a file's revisions; its stderr shows where each starts.
        const expected = revisions.map((revision) => checkOutWithGnu(file, revision));
        const actual = run(
          inProcessBin(),
          'co',
          revisions.flatMap((revision) => [`-p${revision}`, file]),
        );
        const joined = (stream) => expected.map((outcome) => outcome[stream]).join('');
        expect(actual, file).toEqual({ stdout: joined('stdout'), stderr: joined('stderr'), status: 0 });
      }
      console.log(`${comparisons} comparisons with GNU RCS`);
      expect(comparisons).toBeGreaterThan(0);
    });

    test('a rewrite gives the same bytes, and those survive parse and serialize', () => {
      const [gnu, ours] = [new Sandbox(gnuBin), new Sandbox(inProcessBin())];
      onTestFinished(() => [gnu, ours].forEach((sandbox) => sandbox.remove()));
      readableFiles().forEach((file, index) =>
        [gnu, ours].forEach((sandbox) => sandbox.write(`${index},v`, fs.readFileSync(path.join(corpus, file)))),
      );
      for (const sandbox of [gnu, ours]) sandbox.ok('rcs -q -aal -U -b *,v');
      expect(ours.snapshot()).toEqual(gnu.snapshot());

      const checkIn = 'for f in *,v; do echo "new text" >"${f%,v}"; done; ci -q -mnew -d2024-01-01 *,v';
      expect(ours.run(checkIn)).toEqual(gnu.run(checkIn));
      // On a check-in GNU RCS also trims the previous head's log, which we leave alone.
      const squeezed = (sandbox) => sandbox.list().map((name) => sandbox.read(name).replace(/\s+/g, ''));
      expect(squeezed(ours)).toEqual(squeezed(gnu));
      expect(ours.ok('co -q -p *,v', gnuBin)).toBe(gnu.ok('co -q -p *,v'));
      for (const name of gnu.list().filter((each) => each.endsWith(',v'))) {
        expect(Buffer.from(serialize(parse(fs.readFileSync(gnu.path(name))))).toString('latin1'), name).toBe(
          gnu.read(name),
        );
      }
    });
  },
);
