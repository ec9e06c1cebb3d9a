import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import * as library from '../../src/index.js';

/** The arguments before the options, given the project's directory, and the options that a call needs. */
const CALLS = {
  administer: (p) => [`${p}/a`, []],
  cat: (p) => [`${p}/a`],
  checkIn: (p) => [`${p}/new`],
  checkInAll: (p) => [[`${p}/new`, `${p}/other`]],
  createBranch: (p) => [p, 'C'],
  createTag: (p) => [p, 'U'],
  deleteTag: (p) => [p, 'T'],
  exportIntoRepository: (p) => [`${p}/../git`, [p]],
  freeze: (p) => [[`${p}/a`, `${p}/b`], 'U'],
  graftIntoRepository: (p) => [`${p}/../git`, [p]],
  grep: (p) => [[p], 'a'],
  join: (p) => [p, 'B'],
  mergeFiles: (p) => [`${p}/a`, `${p}/b`, `${p}/b`],
  move: (p) => [`${p}/a`, `${p}/c`],
  publishFile: (p) => [`${p}/report`],
  resolve: (p) => [`${p}/a`, 'T'],
  revert: (p) => [p, 'HEAD'],
  show: (p) => [[p], 'HEAD'],
  snapshot: (p) => [[p], `${p}/../out`],
  switchBranch: (p) => [p, 'B'],
};
const NEEDED = {
  user: 'al',
  content: 'x\n',
  message: 'Edit',
  base: '1.1',
  textOnly: true,
  isEarlierEdition: () => true,
  make: () => ({ bytes: new Uint8Array(), sources: [] }),
};

const report = readFileSync(new URL('../../api-report.md', import.meta.url), 'utf8');
const functions = [...report.matchAll(/^export function (\w+)\((\w+).*\boptions\??: /gm)].map(([, name, first]) => [
  name,
  first,
]);

test('the list of functions is found', () => expect(functions.length).toBeGreaterThan(40));

test.each(functions)('%s warns once of an option that no function knows, and of no other', async (name, first) => {
  const sandbox = sandboxWith();
  const project = sandbox.path('p');
  for (const file of ['a', 'b']) await library.checkIn(`${project}/${file}`, { user: 'al', content: 'a\n' });
  await library.restore([project], { user: 'al' });
  await library.createTag(project, 'T', { user: 'al' });
  await library.createBranch(project, 'B', { user: 'al' });
  if (name === 'graftIntoRepository') {
    sandbox.ok(
      'git init -q git; cp p/a p/b git; cd git; git add .; git -c user.name=al -c user.email=al@example.com commit -qmStart',
    );
  }

  const warnings = [];
  const onEvent = (event) => event.code === 'unknown-option' && warnings.push(event.message);
  const args = CALLS[name]?.(project) ?? [first === 'paths' ? [project] : `${project}/a`];
  const result = await library[name](...args, { ...NEEDED, rev: '1.1', onEvent });
  while (result?.next && !(await result.next()).done);
  expect(warnings).toEqual(['the unknown option rev is ignored']);
});

test('each call warns, and the options are left as they are', async () => {
  const events = [];
  const options = Object.freeze({
    fs: library.memoryFileSystem({ f: '' }),
    Exact: true,
    onEvent: (event) => events.push(event),
  });
  await library.identify('f', options);
  await library.identify('f', options);
  expect(events.map(({ type }) => type)).toEqual(['warning', 'warning']);
});

test('options may be the getters and methods of a class', async () => {
  class Save {
    #fs = library.memoryFileSystem();
    #types = [];
    user = 'al';
    content = 'a\n';
    parent = null;
    get fs() {
      return this.#fs;
    }
    onEvent({ type }) {
      this.#types.push(type);
    }
    types = () => this.#types;
  }
  const options = new Save();
  await library.checkIn(sandboxWith().path('f'), options);
  expect(options.fs.takeChanges().size).toBe(1);
  expect(options.types()).toEqual(['warning', 'opened', 'adding']);
});

test('an option need not be enumerable, and a listener may use this', async () => {
  const options = {
    user: 'al',
    content: 'a\n',
    types: [],
    onEvent({ type }) {
      this.types.push(type);
    },
  };
  Object.defineProperty(options, 'fs', { value: library.memoryFileSystem() });
  await library.checkIn(sandboxWith().path('f'), options);
  expect(options.fs.takeChanges().size).toBe(1);
  expect(options.types).toEqual(['warning', 'opened', 'adding']);
});
