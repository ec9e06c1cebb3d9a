import { expect, test, vi } from 'vitest';
import { administer, checkIn, checkOut, log, memoryFileSystem } from '../../src/index.js';

const TEXTS = { 1.1: 'one@\n', 1.2: 'one@\n@\n1.1\n', 1.3: 'three\n@@\n1.1\n', '1.1.1.1': 'one@\nside' };

async function sample() {
  const fs = memoryFileSystem();
  for (const [revision, content] of Object.entries(TEXTS)) {
    await checkIn('f', { fs, user: 'al', revision, content, message: 'm', keep: 'locked' });
  }
  return Buffer.from(fs.get('f,v')).toString();
}

/** The revisions that can be checked out, each of which must be right and come with a warning. */
async function readable(text) {
  const found = [];
  for (const revision of Object.keys(TEXTS)) {
    const events = [];
    const options = {
      fs: memoryFileSystem({ 'f,v': text }),
      revision,
      textOnly: true,
      onEvent: (event) => events.push(event.type),
    };
    const result = await checkOut('f', options).catch((error) => void expect(error.code).toBe('damaged'));
    if (!result?.text) continue;
    expect(String(Buffer.from(result.text)), text).toEqual(TEXTS[revision]);
    expect(events[0], text).toBe('warning');
    found.push(revision);
  }
  return found;
}

test('wherever a file is cut, co gives just the revisions that are whole', async () => {
  const whole = await sample();
  const ends = [...whole.matchAll(/\n([\d.]+)\nlog\n@m\n@\ntext\n@(?:[^@]|@@)*@\n/g)].map((match) => [
    match[1],
    match.index + match[0].length,
  ]);
  expect(ends).toHaveLength(4);
  for (let length = 0; length < whole.length - 1; length++) {
    const expected = ends.filter(([, end]) => end <= length).map(([revision]) => revision);
    expect((await readable(whole.slice(0, length))).sort(), `${length}`).toEqual(expected.sort());
  }
});

test.each([
  ['a stray @ in an old text', (text) => text.replace('side', 'si@de'), ['1.1', '1.2', '1.3']],
  ['a stray @ before what looks like a number', (text) => text.replace('@@@@\n1.1', '@\n1.1'), []],
  ['a stray @ in a log', (text) => text.replace('@m\n', '@m@x\n'), Object.keys(TEXTS)],
  ['zeros at the end', (text) => `${text.slice(0, text.indexOf('\n1.1\nlog'))}${'\0'.repeat(99)}`, ['1.2', '1.3']],
  ['a damaged node', (text) => text.replace(/(1\.2\ndate.*author) al/, '$1 a:l'), ['1.1', '1.3', '1.1.1.1']],
  ['a damaged header', (text) => text.replace('strict;', 'strictx'), []],
])('after %s, co gives the rest, and all else refuses', async (_, change, expected) => {
  const text = change(await sample());
  expect(await readable(text)).toEqual(expected);
  const options = { fs: memoryFileSystem({ 'f,v': text }), user: 'al' };
  const calls = [
    log('f', options),
    checkOut('f', { ...options, lock: 'lock' }),
    administer('f', [{ type: 'strict', strict: false }], options),
  ];
  expect((await Promise.allSettled(calls)).map(({ reason }) => reason?.code)).toEqual(Array(3).fill('damaged'));
});

test('a history with a revision that nothing leads to is refused before anyone is asked for a log', async () => {
  const files = memoryFileSystem();
  for (const content of ['a\n', 'b\n']) await checkIn('f', { fs: files, content, takeLock: true });
  const damaged = new TextDecoder().decode(files.get('f,v')).replace('next\t1.1;', 'next\t;');
  files.set('f,v', damaged);
  const askMessage = vi.fn();
  await expect(checkIn('f', { fs: files, content: 'c\n', takeLock: true, askMessage })).rejects.toMatchObject({
    code: 'damaged',
  });
  expect(new TextDecoder().decode(files.get('f,v'))).toEqual(damaged);
  expect(askMessage.mock.calls).toEqual([]);
});

test('a head that is cut short gets a warning, even if what is left looks like an edit script', async () => {
  const files = memoryFileSystem();
  await checkIn('f', { fs: files, content: 'd1 1\n@ and more\n' });
  files.set('f,v', new TextDecoder().decode(files.get('f,v')).replace(/@ and more[^]*/, ''));
  const onEvent = vi.fn();
  await checkOut('f', { fs: files, textOnly: true, onEvent });
  expect(onEvent).toHaveBeenCalledWith(expect.objectContaining({ message: expect.stringContaining('cut short') }));
});
