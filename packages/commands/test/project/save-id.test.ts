import { afterEach, expect, test, vi } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';

afterEach(() => vi.restoreAllMocks());

const started = (more = () => {}) => build((p) => more(p.commit('2020-01-01', 'Start', { a: '1\n' })));
const logs = (project, options) => project.timeline(options).map(({ message }) => message);

async function saveEach(project, names) {
  for (const name of names) await project.write({ [name]: '' }).save({ paths: [name], message: name });
  return project;
}

test('an id holds the time, a count and random digits, each with all its zeros', async () => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(10));
  vi.spyOn(Date, 'now').mockReturnValue(0xabc);
  const project = started();
  expect((await project.write({ a: '2\n' }).save()).commitId).toBe('C00000000ABC0000A0A0A0A0A');
  expect((await project.write({ a: '3\n' }).save()).commitId).toBe('C00000000ABC0010A0A0A0A0A');
});

test.each([
  ['one second', () => {}],
  ['one millisecond', () => vi.spyOn(Date, 'now').mockReturnValue(1_700_000_000_000)],
])('saves within %s keep their order, in any subset of the files', async (_, setClock) => {
  setClock();
  const names = [...'zmyxbwcvdu'];
  const project = await saveEach(started(), names);
  expect(logs(project)).toEqual([...names.toReversed(), 'Start']);
  expect(logs(project, { paths: ['b', 'u', 'y'] })).toEqual(['u', 'b', 'y']);
  expect(Object.keys(await project.filesAt(project.idOf('y')))).toEqual(['a', 'm', 'y', 'z']);
});

test('so do saves on different branches', async () => {
  const project = started((p) => p.branch('B').commit('2020-02-01', 'Side', { a: 'side\n' }));
  await project.write({ a: 'more\n' }).save({ message: 'On the branch', branchPath: { branches: ['B'] } });
  expect(logs(await saveEach(project, ['z']), { limit: 2 })).toEqual(['z', 'On the branch']);
});

test('a check-in between two saves of its file stays between them', async () => {
  const project = started();
  for (const message of ['first', 'second', 'third']) await project.write({ a: message }).save({ message });
  project.replace('RCS/a,v', /(?<=^1\.3\n[^]*?)commitid\s\w+;/m, '');
  expect(logs(project)).toEqual(['third', 'second', 'first', 'Start']);
});

test('the random ids of earlier releases say nothing about the order', async () => {
  const project = await saveEach(started(), ['x', 'y']);
  project.replace('RCS/x,v', /C\w{24}/, 'CFFFFFFFFFFFFFFFF').replace('RCS/y,v', /C\w{24}/, 'C0000000000000000');
  expect(logs(project)).toEqual(['y', 'x', 'Start']);
});
