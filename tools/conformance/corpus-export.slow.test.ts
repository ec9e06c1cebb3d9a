import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { findCorpus, findGnuBin, lacks } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const [corpus, gnuBin] = [findCorpus(), findGnuBin()];
const isMissing = lacks('COMMAV_CORPUS', corpus) || lacks('GNU RCS', gnuBin);
const blobId = (text) => createHash('sha1').update(`blob ${text.length}\0${text}`, 'latin1').digest('hex');

describe.skipIf(isMissing)('exported to Git, as GNU RCS reads it', () => {
  test.each(isMissing ? ['none'] : fs.readdirSync(corpus).filter((name) => name.endsWith('-cvsrepos')))(
    '%s',
    (name) => {
      const directory = path.join(corpus, name);
      const files = fs.readdirSync(directory, { recursive: true }).filter((file) => file.endsWith(',v'));
      const sandbox = sandboxWith();
      const exported = sandbox.run(`rcs export -ko --into=. ${directory}`);
      const isDamaged = /^(?:missing|repeated)-deltatext/.test(name);
      expect(exported.status, exported.stderr).toBe(Number(isDamaged));
      if (isDamaged) return void sandbox.ok(`rcs export --skip-damaged --into=. ${directory}`);
      sandbox.ok('git fsck --strict');
      const reachable = sandbox.ok('git rev-list --all --objects');
      const treeOf = (ref) =>
        sandbox
          .ok(`git ls-tree -r '--format=%(objectname)' '${ref}' 2>/dev/null || true`)
          .split('\n')
          .filter(Boolean)
          .sort();

      const main = [];
      const tags = new Map();
      for (const file of files) {
        const { deltas, symbols } = parse(fs.readFileSync(path.join(directory, file)));
        const quoted = `'${path.join(directory, file).replaceAll("'", "'\\''")}'`;
        const reader = sandbox.run(`rcs log -h ${quoted}`, gnuBin).status === 0 ? gnuBin : sandbox.bin;
        const checkOut = (revision) => sandbox.run(`rcs co -ko -p${revision} ${quoted}`, reader);
        const blobs = new Map(
          deltas.filter(({ state }) => state !== 'dead').map(({ number }) => [number, blobId(checkOut(number).stdout)]),
        );
        for (const blob of blobs.values()) expect(reachable, file).toContain(blob);
        const isInAttic = /(?:^|\/)Attic\/[^/]*$/.test(file);
        if (isInAttic && files.includes(file.replace(/Attic\/(?=[^/]*$)/, ''))) continue;
        if (!isInAttic) {
          main.push(blobs.get(/^revision (.*)/m.exec(checkOut('').stderr)?.[1] ?? deltas[0]?.number) ?? []);
        }
        for (const [symbol, number] of new Map(symbols.toReversed().map((each) => [each.name, each.number]))) {
          tags.set(symbol, [...(tags.get(symbol) ?? []), blobs.get(number) ?? []]);
        }
      }
      expect(treeOf('refs/heads/master')).toEqual(main.flat().sort());
      for (const tag of sandbox
        .ok('git tag')
        .split('\n')
        .filter((each) => tags.has(each))) {
        expect(treeOf(`refs/tags/${tag}`), tag).toEqual(tags.get(tag).flat().sort());
      }
    },
  );
});
