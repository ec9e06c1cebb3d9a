import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkIn, log, memoryFileSystem } from '@commav/commands';
import { historyWith } from '../../../tools/support/models.js';
import { parentIn, trees } from '../../../tools/support/numbers.js';
import { checkProperty } from '../../../tools/support/property.js';
import { decodeText, deltaDate, encodeText, FormatError, parse, recover, serialize } from '../src/index.js';
import { everyText, findRevision, fromTexts, listRevisions, mapTexts, textOf } from '../src/revisions/index.js';
import { read, SAMPLE, write } from './sample.js';

const histories = fc.tuple(trees, fc.nat());
const textsIn = (file) => new Map([...everyText(file)].map(({ delta, text }) => [delta.number, decodeText(text)]));
const failure = (code, message = '') =>
  expect.objectContaining({ name: 'FormatError', code, message: expect.stringContaining(message) });

/** A day apart from 2020-01-01 at noon. REL_1 is 1.2, and FIX is the branch 1.2.1. */
async function branched() {
  const { bytes, texts } = await historyWith(['1.1', '1.2', '1.2.1.1', '2.1', '1.2.1.2', '2.2'], 7);
  const file = parse(bytes);
  file.symbols.push({ name: 'REL_1', number: '1.2' }, { name: 'FIX', number: '1.2.1' });
  file.symbols.push({ name: 'NEW', number: '2.1.0.2' }, { name: '2020-01-05', number: '1.1' });
  return { file, texts };
}

describe('finding a revision', () => {
  test.each([
    [undefined, {}, '2.2'],
    ['1.2', {}, '1.2'],
    ['REL_1', {}, '1.2'],
    ['FIX', {}, '1.2.1.2'],
    ['1.2.1', {}, '1.2.1.2'],
    ['NEW', {}, '2.1'],
    ['FIX~2', {}, '1.2'],
    ['1.99', { exact: false }, '1.2'],
    [new Date('2020-01-04T12:00:00Z'), {}, '2.1'],
    [new Date('2020-01-04T11:59:59.999Z'), {}, '1.2'],
    ['2020-01-04', {}, '2.1'],
    [' 2020-01-04\n', {}, '2.1'],
    ['04/Jan/2020:12:00:00', {}, '2.1'],
    ['2020-01-04T11:59:59.9Z', {}, '1.2'],
    ['2020-01-04T1100Z', {}, '1.2'],
    ['20200104T11:00', {}, '1.2'],
    ['', { date: '2020-01' }, '2.2'],
    ['Jan 4, 2020 12:30 +0100', {}, '1.2'],
    ['2020-01-05', {}, '1.1'],
    ['FIX', { date: '2020-01-04' }, '1.2.1.1'],
    ['FIX', { date: new Date('2020-01-03') }, '1.2'],
  ])('%s with %o is %s', async (name, options, number) => {
    const { file, texts } = await branched();
    expect(findRevision(file, name, options).delta.number).toBe(number);
    expect(decodeText(textOf(file, name, options))).toBe(texts.get(number));
  });

  test.each([
    ['1.99', 'no-such-revision', 'revision 1.99 absent'],
    ['REL_2', 'no-such-revision', "`REL_2' is undefined"],
    ['2020:', 'no-such-revision', '2020:'],
    ['1:20', 'no-such-revision', '1:20'],
    ['2020-02', 'no-such-revision', 'is undefined'],
    ['may ', 'no-such-revision', 'is undefined'],
    ['2020-01-05~1', 'no-such-revision', 'revision 1.1 has no parent'],
    ['may', 'no-such-revision', "`may' is undefined"],
    [new Date('2019-12-31'), 'no-such-revision', 'as old as 2019/12/31'],
    ['2020-02-30', 'invalid-value', '2020-02-30'],
    ['01/02/2020 10:00', 'invalid-value', '01/02/2020'],
  ])('%s is refused', async (name, code, message) => {
    const { file } = await branched();
    expect(() => textOf(file, name)).toThrow(failure(code, message));
    expect(() => textOf(file, name)).toThrow(FormatError);
  });

  test.each([[1.2], [null], [new Date(NaN)], [{ revision: '1.1' }]])('%o is of the wrong type', (name) => {
    expect(() => textOf(read(SAMPLE), name)).toThrow(TypeError);
  });

  test('a link that is null counts as none', () => {
    const file = read(SAMPLE);
    file.deltas[1].next = null;
    expect(listRevisions(file)).toHaveLength(3);
  });

  test('an unknown option is not ignored', () => {
    expect(() => textOf(read(SAMPLE), '', { at: '1999-01-01' })).toThrow('unknown option at');
  });

  test('the default branch counts, also for a date', async () => {
    const { file } = await branched();
    file.branch = '1.2.1';
    expect(findRevision(file).delta.number).toBe('1.2.1.2');
    expect(findRevision(file, '2020-01-04').delta.number).toBe('1.2.1.1');
  });

  test('the file may be bytes or a copy of a model, and the revision one of its deltas', async () => {
    const { file, texts } = await branched();
    const bytes = serialize(file);
    for (const form of [bytes, bytes.buffer, structuredClone(file), JSON.parse(JSON.stringify(file))]) {
      expect(decodeText(textOf(form, file.deltas.at(-1)))).toBe(texts.get('1.2.1.2'));
    }
  });

  test('changing a text that was given out does not change the file', () => {
    const file = read(SAMPLE.replace('x@@y', 'xy'));
    textOf(file).fill(0);
    for (const { text } of everyText(file)) text.fill(0);
    expect(decodeText(textOf(file))).toBe('xy\n');
  });
});

test('all ways to a text, a parent and the counts of lines agree with what was checked in', () =>
  checkProperty(histories, 40, async ([tree, seed]) => {
    const { bytes, texts } = await historyWith(tree, seed);
    const file = parse(bytes);
    expect(textsIn(file)).toEqual(texts);
    const { revisions } = await log('f', { fs: memoryFileSystem({ 'f,v': bytes }) });
    const facts = ({ delta, parent, lines }) => ({ revision: delta.number, parent: parent?.number, lines });
    const expected = revisions.map(({ revision, lines }) => ({ revision, parent: parentIn(tree, revision), lines }));
    expect(listRevisions(file).map(facts)).toEqual(expected);
    expect(new Set([...everyText(file)].map(facts))).toEqual(new Set(expected));
    expect(expected.map(({ revision }) => facts(findRevision(file, revision)))).toEqual(expected);
    for (const [number, text] of texts) expect(decodeText(textOf(file, number)), number).toBe(text);
  }));

describe('damage', () => {
  const everything = [(file) => [...everyText(file)], (file) => mapTexts(file, (text) => text)];

  test('a script that does not fit is named by its line, and spoils only what is built on it', () => {
    const bytes = encodeText(SAMPLE.replace('d1 1', 'd5 1'));
    expect(decodeText(textOf(bytes, '1.2'))).toBe('x@y\n');
    for (const use of [...everything, (file) => textOf(file, '1.1.1.1')]) {
      expect(() => use(bytes)).toThrow(failure('damaged', 'line 47: edit script refers to line past end'));
    }
  });

  test('a revision that no link leads to is not passed over in silence', () => {
    const file = read(SAMPLE.replace('branches\n\t1.1.1.1', 'branches'));
    for (const use of [...everything, listRevisions]) expect(() => use(file)).toThrow(failure('damaged', '1.1.1.1'));
  });

  test('a lost text does not pass for an empty one', () => {
    const { file } = recover(encodeText(SAMPLE.slice(0, -4)));
    expect(textOf(file, '1.1')).toHaveLength(0);
    for (const use of [...everything, (model) => textOf(model, '1.1.1.1')]) {
      expect(() => use(file)).toThrow(failure('missing-text', '1.1.1.1'));
    }
  });

  test("CVSNT's compressed deltas are refused", () => {
    const file = read(SAMPLE.replace('next\t1.1;\n', 'next\t1.1;\ndeltatype\tcompressed_binary;\n'));
    for (const use of [...everything, textOf]) expect(() => use(file)).toThrow(failure('unsupported'));
  });
});

describe('mapTexts', () => {
  const withoutTexts = (file) =>
    JSON.stringify(file, (key, value) => (['text', 'offset', 'textLayout'].includes(key) ? undefined : value));

  test('each revision gets its new text, and all else stays', () =>
    checkProperty(fc.tuple(histories, fc.func(fc.nat(3))), 60, async ([[tree, seed], choose]) => {
      const { bytes, texts } = await historyWith(tree, seed);
      const file = parse(bytes);
      const changed = (text, number) =>
        [text, text, text.replaceAll('secret\n', ''), `${number}\n${text}`][choose(number)];
      const result = mapTexts(file, (text, { number }) => changed(decodeText(text), number));
      const reread = parse(serialize(result));
      expect(textsIn(reread)).toEqual(new Map([...texts].map(([number, text]) => [number, changed(text, number)])));
      expect(withoutTexts(reread)).toBe(withoutTexts(file));
      expect(decodeText(serialize(file))).toBe(decodeText(bytes));
    }));

  test('a secret that is taken out of every text is in no script', () =>
    checkProperty(histories, 20, async ([tree, seed]) => {
      const clean = mapTexts((await historyWith(tree, seed)).bytes, (text) =>
        decodeText(text).replaceAll('secret', '-'),
      );
      expect(decodeText(serialize(clean))).not.toContain('secret');
    }));

  test('unchanged texts keep their scripts, and a dialect stays', () => {
    const source = SAMPLE.replace('d1 1\n', 'd1 1\na1 1\nx@@y\n').replaceAll('author al', 'author Bo Peep');
    expect(write(mapTexts(read(source), (text) => text))).toBe(source);
  });

  test('a change in place counts, and a buffer may be reused', async () => {
    const { file, texts } = await branched();
    const inPlace = mapTexts(file, (text) => text.fill(42));
    expect(textsIn(inPlace)).toEqual(
      new Map([...texts].map(([number, text]) => [number, '*'.repeat(encodeText(text).length)])),
    );
    const buffer = Buffer.alloc(8);
    const reused = mapTexts(file, (_, { number }) => buffer.subarray(0, buffer.write(number)));
    expect(textsIn(reused)).toEqual(new Map([...texts.keys()].map((number) => [number, number])));
  });

  test('the function gets the deltas of the original, and what it changes in them is not lost', () => {
    const file = read(SAMPLE);
    const result = mapTexts(file, (text, delta) => {
      if (delta === file.deltas[1]) delta.author = 'bo';
      return text;
    });
    expect(result.deltas.map(({ author }) => author)).toEqual(['al', 'bo', 'al']);
  });

  test('changing the result leaves the original alone', () => {
    const file = read(SAMPLE);
    const result = mapTexts(file, (text) => text);
    result.access.pop();
    result.symbols[0].name = 'U';
    result.locks[0].login = 'bo';
    result.deltas[1].branches.pop();
    result.deltas[0].author = 'bo';
    result.deltas.pop();
    expect(write(file)).toBe(SAMPLE);
  });

  test('a script that joins two lines does not hinder a change to what is built on it', () => {
    const file = read(SAMPLE.replace('d1 1\n', 'a0 1\nunended').replace('text\n@@', 'text\n@d2 1\n@'));
    const result = mapTexts(file, (text, { number }) => (number === '1.1.1.1' ? 'new\n' : text));
    expect(Object.fromEntries(textsIn(serialize(result)))).toEqual({
      1.2: 'x@y\n',
      1.1: 'unendedx@y\n',
      '1.1.1.1': 'new\n',
    });
  });

  test.each([[() => {}], [async (text) => text], [() => 3]])(
    'a function that returns no text is an error',
    (change) => {
      expect(() => mapTexts(read(SAMPLE), change)).toThrow(/new text of revision 1.2 must be a string or bytes/);
    },
  );
});

describe('fromTexts', () => {
  const entry = (more) => ({ text: 'a\n', date: new Date('2020-01-02'), author: 'al', log: 'Edit', ...more });

  test('it gives the file that checking the texts in gives', () => {
    const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\n', '@', 'é') }), { minLength: 1 });
    return checkProperty(texts, 30, async (list) => {
      const entries = list.map((text, index) =>
        entry({ text: index % 2 ? text : encodeText(text), date: new Date(9e11 + 1e10 * index), log: text }),
      );
      const fs = memoryFileSystem();
      for (const { text, date, log: message } of entries) {
        await checkIn('f', { fs, user: 'al', content: text, date, message, takeLock: true, force: true });
      }
      expect(decodeText(serialize(fromTexts(entries)))).toBe(decodeText(fs.get('f,v')));
    });
  });

  test('a generator may reuse its buffer, and give dates as strings', () => {
    function* entries() {
      const text = Buffer.alloc(1);
      for (const letter of 'abc') {
        yield entry({ text: text.fill(letter), log: text, date: '2020-01-02T03:04:05+01:00' });
      }
    }
    const file = fromTexts(entries());
    expect(Object.fromEntries(textsIn(file))).toEqual({ 1.1: 'a', 1.2: 'b', 1.3: 'c' });
    expect(file.deltas.map((delta) => `${delta.number} ${delta.log}`)).toEqual(['1.3 c\n', '1.2 b\n', '1.1 a\n']);
    expect(deltaDate(file.deltas[0])).toEqual(new Date('2020-01-02T02:04:05Z'));
  });

  test('a fraction of a second is cut off, in a string as in a Date', () => {
    const dates = ['2020-12-31T23:59:59.600Z', new Date('2020-12-31T23:59:59.900Z')];
    const { deltas } = fromTexts(dates.map((date) => entry({ date })));
    expect(new Set(deltas.map(({ stamp }) => stamp))).toEqual(new Set(['2020.12.31.23.59.59']));
  });

  test('a log may be left out', () => {
    expect(String(fromTexts([entry({ log: undefined })]).deltas[0].log)).toBe('*** empty log message ***\n');
  });

  test('no texts give a file without revisions', () => {
    expect(parse(serialize(fromTexts([]))).deltas).toEqual([]);
  });

  test.each([
    [{ date: new Date('2020-01-01') }, failure('invalid-value', 'revision 1.2 (2020/01/01 00:00:00) is older')],
    [{ date: '1/2/2021' }, failure('invalid-value', 'the date of revision 1.2')],
    [{ author: 'Jane Doe' }, failure('invalid-value', 'Jane Doe')],
    [{ state: 'a;b' }, failure('invalid-value', 'a;b')],
    [{ date: undefined }, /the date of revision 1.2 must be/],
    [{ author: undefined }, /the author of revision 1.2 must be/],
    [{ log: undefined, message: 'Edit' }, /message of revision 1.2 as log/],
    [{ text: undefined }, /the text of revision 1.2 must be/],
  ])('%o is refused', (fault, error) => {
    expect(() => fromTexts([entry(), entry(fault)])).toThrow(error);
  });
});
