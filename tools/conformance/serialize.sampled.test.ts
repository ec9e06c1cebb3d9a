// Whatever is done to a model, `serialize` refuses it or GNU RCS checks out every revision.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { checkFile, memoryFileSystem } from '@commav/commands';
import { decodeText, FormatError, parse, RcsString, serialize } from '@commav/format-grammar';
import { everyText } from '@commav/format-grammar/revisions';
import { describe, expect, test } from 'vitest';
import { historyWith } from '../support/models.js';
import { findGnuBin, lacks } from '../support/programs.js';
import { Random } from '../support/random.js';
import { sampleOf } from '../support/sample.js';
import { environmentFor } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';

const gnuBin = findGnuBin();
const TREE = ['1.1', '1.2', '1.2.1.1', '1.3', '1.2.1.2', '1.2.2.1', '1.2.1.1.1.1', '2.1', '2.1.1.1'];
const WORDS = [
  '',
  'a b',
  '1',
  '1.2',
  '.',
  'a.b',
  'a$b',
  'a,b',
  '@',
  '@a@',
  'a:b',
  'é',
  '日本',
  '\udc80',
  'desc',
  'a\b',
  '\x7f',
];
const NUMBERS = [
  ...TREE,
  '',
  '1',
  '1.0',
  '1.4',
  '01.2',
  '1.02',
  '1.2.01.1',
  '1.2.1',
  '1.2.0.2',
  '1..2',
  '1.',
  '9.9',
  undefined,
];
const SCRIPT_PIECES = ['', '\n', ' ', '\r', '0', '1', '9', 'a', 'd', '@', 'a0 1\nx\n', 'a1 1\n', 'd1 1\n', 'x\n'];

function shuffle(list, random) {
  list.splice(random.below(list.length), 0, ...list.splice(random.below(list.length), 1));
}

function renumber(file, from, to) {
  const swap = (number) => (number === from ? to : number);
  file.head = swap(file.head);
  for (const delta of file.deltas) {
    Object.assign(delta, { number: swap(delta.number), next: swap(delta.next), branches: delta.branches.map(swap) });
  }
}

const CHANGES = {
  order: (file, _, random) => shuffle(file.deltas, random),
  reversal: (file) => file.deltas.reverse(),
  branches: (file, _, random) => file.deltas.forEach(({ branches }) => shuffle(branches, random)),
  text(_, delta, random) {
    const characters = [...decodeText(delta.text.bytes)];
    characters.splice(random.below(characters.length + 1), random.pick([0, 0, 1, 3, 99]), random.pick(SCRIPT_PIECES));
    delta.text = RcsString.from(characters.join(''));
  },
  script(_, delta, random) {
    const command = () => random.pick([`d${random.below(4)} ${random.below(3)}\n`, `a${random.below(4)} 1\nx\n`]);
    delta.text = RcsString.from(command() + command() + random.pick(['', '', command()]));
  },
  borrowing: (file, delta, random) =>
    (delta[random.pick(['text', 'log'])] = random.pick(file.deltas)[random.pick(['text', 'log'])]),
  removal(file, delta) {
    file.deltas = file.deltas.filter((each) => each !== delta);
    renumber(file, delta.number, delta.next);
    for (const each of file.deltas) each.branches = each.branches.filter(Boolean);
  },
  renumbering: (file, delta, random) => renumber(file, delta.number, random.pick(NUMBERS)),
  padding: (file, { number }, random) =>
    renumber(file, number, number.replace(random.pick([/^/, /(?=\d+$)/, /(?=\d+\.\d+$)/]), '0')),
  link: (file, delta, random) =>
    random.below(2) ? (delta.next = random.pick(NUMBERS)) : (file.head = random.pick(NUMBERS)),
  date(_, delta, random) {
    const fields = delta.stamp.split('.');
    delta.stamp = fields
      .with(random.below(fields.length), random.pick(['00', '0', '13', '24', '31', '60', '61', '100', '']))
      .join('.');
  },
  name: (_, delta, random) => (delta[random.pick(['author', 'state', 'commitId'])] = random.pick(WORDS)),
  access: (file, _, random) => file.access.push(random.pick(WORDS)),
  symbol: (file, _, random) => file.symbols.push({ name: random.pick(WORDS), number: random.pick(NUMBERS) }),
  lock: (file, _, random) => file.locks.push({ login: random.pick(WORDS), revision: random.pick(NUMBERS) }),
  header: (file, _, random) =>
    (file[random.pick(['comment', 'integrity', 'description', 'expand'])] = random.pick(WORDS)),
  branch: (file, _, random) => (file.branch = random.pick(NUMBERS)),
};

function gnuReader() {
  const sandbox = sandboxWith();
  const gnu = (...args) => spawnSync(args.shift(), args, { cwd: sandbox.directory, env: environmentFor(gnuBin) });
  return (bytes, ...commands) => {
    fs.writeFileSync(sandbox.path('f,v'), bytes);
    return commands.map((command) => gnu(...command, 'f,v'));
  };
}

describe.skipIf(lacks('GNU RCS', gnuBin))('against GNU RCS', () => {
  test.each(Object.keys(CHANGES))('after a change of %s and perhaps another', async (kind) => {
    const [runGnu, random] = [
      gnuReader(),
      new Random(100 * Number(process.env.COMMAV_SEED || 1) + Object.keys(CHANGES).indexOf(kind)),
    ];
    for (let round = 0; round < sampleOf(40); round++) {
      const file = parse((await historyWith(TREE, random.below(1e6))).bytes);
      const kinds = [kind, ...(random.below(3) ? [] : [random.pick(Object.keys(CHANGES))])];
      for (const each of kinds) CHANGES[each](file, random.pick(file.deltas), random);
      let bytes;
      try {
        bytes = serialize(file);
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
        continue;
      }
      const revisions = [...everyText(bytes)];
      expect(revisions).toHaveLength(file.deltas.length);
      const checkOuts = revisions.map(({ delta }) => ['co', '-q', '-p', '-ko', `-r${delta.number}`]);
      const [logged, ...results] = runGnu(bytes, ['rlog'], ...checkOuts);
      const label = `${kinds} gave\n${decodeText(bytes)}\n`;
      expect(logged.status, label + logged.stderr).toBe(0);
      for (const [index, { status, stdout, stderr }] of results.entries()) {
        expect({ status, text: decodeText(stdout) }, label + stderr).toEqual({
          status: 0,
          text: decodeText(revisions[index].text),
        });
      }
    }
  });

  test('fsck objects to exactly those orders of revisions that GNU RCS refuses, and repairs them', async () => {
    const [runGnu, random] = [gnuReader(), new Random(1)];
    const source = decodeText((await historyWith(TREE, 1)).bytes);
    const [header, ...nodes] = source.slice(0, source.indexOf('\n\ndesc')).split(/(?=\n[\d.]+\ndate)/);
    const seen = new Set();
    for (let round = 0; round < sampleOf(200); round++) {
      const order = [...nodes];
      for (let count = 1 + random.below(2); count > 0; count--) shuffle(order, random);
      const text = header + order.join('') + source.slice(source.indexOf('\n\ndesc'));
      const isRefused = runGnu(text, ['rlog'])[0].status !== 0;
      const memory = memoryFileSystem({ 'f,v': text });
      const { problems } = await checkFile('f,v', { fs: memory, fix: true });
      expect(
        problems.map(({ code }) => code),
        text,
      ).toEqual(isRefused ? ['revision-order'] : []);
      expect(decodeText(memory.get('f,v'))).toBe(isRefused ? source : text);
      seen.add(isRefused);
    }
    expect(seen.size).toBe(2);
  });

  test('branches out of order are kept if the input held them, and fsck repairs them', async () => {
    const source = decodeText((await historyWith(TREE, 1)).bytes);
    const text = source.replace('\t1.2.1.1\n\t1.2.2.1;', '\t1.2.2.1\n\t1.2.1.1;');
    expect(gnuReader()(text, ['co', '-p1.2.1.1'])[0].status).toBe(1);
    const memory = memoryFileSystem({ 'f,v': text });
    expect(decodeText(serialize(parse(memory.get('f,v'))))).toBe(text);
    expect((await checkFile('f,v', { fs: memory, fix: true })).problems).toMatchObject([
      { code: 'revision-order', revision: '1.2' },
    ]);
    expect(decodeText(memory.get('f,v'))).toBe(source);
  });
});
