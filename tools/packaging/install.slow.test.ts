// The packages as their users get them: packed, and installed outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks, ROOT } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';
import {
  EXECUTABLES,
  expectNineCommands,
  expectWorkingDateParser,
  expectWorkingParser,
  install,
  MANAGERS,
  NOTES,
  run,
} from './installing.js';
import { LIBRARIES, PACKAGES } from './packages.js';

const store = new Sandbox();
const tarballs = new Map();
const tarballOf = (name) => tarballs.get(PACKAGES.find((directory) => path.basename(directory) === name));

beforeAll(() => {
  for (const directory of PACKAGES) {
    tarballs.set(
      directory,
      store.path(
        run(path.join(ROOT, directory), 'npm', 'pack', '--silent', '--pack-destination', store.directory).trim(),
      ),
    );
  }
  install(store, ...LIBRARIES.map((directory) => tarballs.get(directory)));
});
afterAll(() => store.remove());

describe.each(PACKAGES)('%s', (directory) => {
  const tool = (name, ...args) =>
    run(store.directory, path.join(ROOT, 'tools/node_modules/.bin', name), ...args, tarballs.get(directory));

  test('is complete, and passes publint and attw', () => {
    expect(run(store.directory, 'tar', 'tzf', tarballs.get(directory)).split('\n')).toEqual(
      expect.arrayContaining(['package/LICENSE', 'package/README.md']),
    );
    expect(JSON.parse(fs.readFileSync(path.join(ROOT, directory, 'package.json')))).toMatchObject({
      license: 'MIT',
      engines: { node: '^20.19.0 || >=22.3.0' },
      files: expect.arrayContaining(['dist']),
      exports: {},
    });
    expect(tool('publint', '--strict')).toContain('All good');
    expect(tool('attw')).toMatch(LIBRARIES.includes(directory) ? /No problems found/ : /does not contain types/);
  });
});

const readmeOf = (directory) => fs.readFileSync(path.join(ROOT, directory, 'README.md'), 'utf8');

describe('the examples in each README print what they say', () => {
  test.each(LIBRARIES)('%s', (directory) => {
    const examples = [...readmeOf(directory).matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
    expect(examples.length).toBeGreaterThan(0);
    for (const code of examples) {
      const sandbox = sandboxWith(NOTES);
      store.write('example.js', code);
      const promised = [...code.matchAll(/^(?:\s*(?:console\.log|show)\(.*?\); )?\/\/ (.*)$/gm)].map(
        ([, line]) => `${line}\n`,
      );
      expect(sandbox.ok(`node ${store.path('example.js')}`)).toBe(promised.join(''));
    }
  });

  test.each(['apps/cli', 'apps/ident'])('%s, installed alone', (directory) => {
    const sandbox = sandboxWith();
    expect(install(sandbox, tarballs.get(directory))).toEqual([`@commav/${path.basename(directory)}`]);
    const lines = /```console\n([^]*?)```/.exec(readmeOf(directory))[1].split(/^/m);
    const script = lines
      .filter((line) => line.startsWith('$ '))
      .map((line) => line.slice(2))
      .join('');
    expect(sandboxWith().ok(script, sandbox.path('node_modules/.bin'))).toBe(
      lines.filter((line) => !line.startsWith('$ ')).join(''),
    );
  });
});

test("the CLI's tarball is under 3 MB", () => {
  expect(fs.statSync(tarballOf('cli')).size).toBeLessThan(3_000_000);
});

test('ident is small', () => {
  expect(fs.statSync(tarballOf('ident')).size).toBeLessThan(10_000);
});

test('the date parser is under 27 kB minified', () => {
  const stdin = { contents: "export * from '@commav/datetime';", resolveDir: store.directory };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(outputFiles[0].contents.length).toBeLessThan(27_000);
});

test("the parser's main entry is under 45 kB minified", () => {
  const stdin = { contents: "export * from '@commav/format-grammar';", resolveDir: store.directory };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(outputFiles[0].contents.length).toBeLessThan(45_000);
});

test('the parser brings only what gives it texts, and the date parser nothing', () => {
  const [parser, dates] = [sandboxWith(NOTES), sandboxWith()];
  expect(install(parser, ...['format-grammar', 'delta-engine', 'revnum', 'datetime'].map(tarballOf))).toEqual([
    '@commav/datetime',
    '@commav/delta-engine',
    '@commav/format-grammar',
    '@commav/revnum',
    'diff',
    'get-east-asian-width',
    'node-diff3',
  ]);
  parser.write(
    'use.cjs',
    `const { FormatError, parse, RcsString } = require('@commav/format-grammar');
    console.log(Object.keys(require.cache).some((name) => name.includes('delta-engine')));
    const { mapTexts, textOf } = require('@commav/format-grammar/revisions');
    const file = mapTexts(parse(require('fs').readFileSync('notes.txt,v')), () => 'new');
    console.log(file.deltas[0].text instanceof RcsString, String(Buffer.from(textOf(file, 'STABLE'))));
    try { textOf(file, '9.9'); } catch (error) { console.log(error instanceof FormatError); }`,
  );
  expect(parser.ok('node use.cjs')).toBe('false\ntrue new\ntrue\n');
  expect(install(dates, tarballOf('datetime'))).toEqual(['@commav/datetime']);
  expectWorkingDateParser(dates);
});

describe.each(Object.entries(MANAGERS))('%s installs what npm run tarball makes', (_, add) => {
  function projectWith(name) {
    const project = sandboxWith();
    const printed = run(project.directory, 'npm', '--prefix', ROOT, 'run', '--silent', 'tarball', '--', name).trim();
    expect(path.dirname(printed)).toBe(project.directory);
    // No registry is asked for anything, since the tarball has it all.
    project.write('.npmrc', `offline=true\ncache=${project.path('cache')}\ncache-dir=${project.path('cache')}\n`);
    add(project, `./${path.basename(printed)}`);
    return project;
  }

  test('of the parser', () => expectWorkingParser(projectWith('format-grammar')));
  test('of the date parser', () => expectWorkingDateParser(projectWith('datetime')));
  test('of the commands', () => {
    const script = "require('@commav/commands').checkOut('notes.txt', { revision: '1.1' })";
    expect(projectWith('@commav/commands').ok(`${NOTES}; node -e "${script}"; cat notes.txt`)).toBe('one\n');
  });
});

test('npm run tarball lists the packages if it does not know the name', () => {
  expect(() => run(ROOT, 'npm', 'run', 'tarball', '--', 'parser')).toThrow(/no package parser\..* format-grammar,/);
});

test('npm run docs gives every library a reference, with the doc comments', () => {
  const sandbox = sandboxWith();
  const typedoc = ['tools/node_modules/typedoc/bin/typedoc', '--options', 'tools/typedoc.json'];
  run(ROOT, process.execPath, ...typedoc, '--out', sandbox.directory);
  for (const directory of LIBRARIES) {
    expect(sandbox.read('index.html')).toContain(`_commav_${path.basename(directory)}.html`);
  }
  expect(sandbox.read('functions/_commav_format-grammar.revisions.textOf.html')).toContain('tsd-comment');
});

test("the types work in a strict project, without Node's", () => {
  const imports = LIBRARIES.map(
    (directory, index) => `export * as library${index} from '@commav/${path.basename(directory)}';\n`,
  );
  store.write(
    'check.ts',
    `${imports.join('')}import { parseDate } from '@commav/datetime';\n// @ts-expect-error A date is no string.\nexport const text: string = parseDate('now');\n`,
  );
  store.write(
    'bodies.ts',
    `import * as commands from '@commav/commands';
    import { parse, serialize, serializeChunks } from '@commav/format-grammar';
    import { everyText, textOf } from '@commav/format-grammar/revisions';
    const file = parse(new Uint8Array());
    new Blob([serialize(file), ...serializeChunks(file), ...[...everyText(file)].map(({ text }) => text)]);
    new Response(textOf(file, 'REL_1'));
    new Response(commands.textOf(file));
    new Response((await commands.checkOut('f')).text);
    new Response(commands.cat('f').text);
    new Response((await commands.compare('f')).output);
    new Response((await commands.mergeRevisions('f', { base: '1.1' })).text);
    new Response(commands.memoryFileSystem().get('f,v'));
    await commands.checkIn('f', { content: '', parent: null });
    // @ts-expect-error Bytes are no string.
    export const text: string = textOf(file);`,
  );
  expect(
    run(
      store.directory,
      path.join(ROOT, 'node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'check.ts',
      'bodies.ts',
    ),
  ).toBe('');
});

const chromium = findOnPath('chromium');
test.skipIf(lacks('Chromium', chromium))(
  'the libraries parse, diff, date, check in, log and blame in a browser',
  () => {
    const contents = `
    import { blame, checkIn, compare, log, memoryFileSystem, textOf } from '@commav/commands';
    import { formatDate, parseDate } from '@commav/datetime';
    import { applyScript, formatDiff, mergeTexts } from '@commav/delta-engine';
    import { deltaDate, encodeText, parse, readableText } from '@commav/format-grammar';
    import { fromTexts, textOf as oldText } from '@commav/format-grammar/revisions';
    import { hasKeywords } from '@commav/keywords';
    import { nextNumber } from '@commav/revnum';
    const [head, first] = parse(encodeText(${JSON.stringify(sandboxWith(NOTES).read('notes.txt,v'))})).deltas;
    const old = applyScript(head.text.bytes, first.text.bytes);
    const made = fromTexts(['first', 'second'].map((text) => ({ text, date: new Date(), author: 'al' })));
    document.body.textContent = [
      readableText(oldText(made, '1.1')),
      nextNumber(head.number), formatDate(deltaDate(head)), readableText(formatDiff(old, head.text.bytes, { format: 'rcs' }).output), hasKeywords(old),
      readableText(mergeTexts(...['A b', 'a b', 'a B'].map(encodeText), { words: true }).text), parseDate('2020-07-01 12:00 Europe/Paris').toISOString(),
    ].join('|');
    (async () => {
      const common = { fs: memoryFileSystem(), user: 'al', takeLock: true, signal: new AbortController().signal };
      await checkIn('wiki/page', { ...common, content: 'one\\n' });
      await checkIn('wiki/page', { ...common, user: 'bo', content: 'one\\ntwo\\n', message: 'More' });
      document.body.textContent += [
        '', (await log('wiki/page', common)).revisions[0].message, (await blame('wiki/page', common)).origins.map(({ author }) => author),
        readableText((await compare('wiki/page', { ...common, from: '1.1', to: '1.2', format: 'rcs' })).output),
        readableText(textOf(common.fs.get('wiki/page,v'), '1.1')), await log('page').catch((error) => error.code),
      ].join('|');
    })();`;
    buildSync({
      stdin: { contents, resolveDir: store.directory },
      bundle: true,
      platform: 'browser',
      outfile: store.path('page.js'),
    });
    store.write('page.html', '<body><script src="page.js"></script></body>');
    const flags = [
      '--headless',
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ];
    if (process.getuid?.() === 0) flags.push('--no-sandbox');
    expect(
      run(
        store.directory,
        chromium,
        ...flags,
        `--user-data-dir=${store.path('profile')}`,
        '--virtual-time-budget=10000',
        '--dump-dom',
        `file://${store.path('page.html')}`,
      ),
    ).toContain(
      'first|1.3|2020/01/02 00:00:00|a1 1\ntwo\n|false|A B|2020-07-01T10:00:00.000Z|More|al,bo|a1 1\ntwo\n|one\n|unsupported',
    );
  },
);

test.skipIf(lacks('man', findOnPath('man')))('a global install gives the nine commands and their man pages', () => {
  const sandbox = sandboxWith();
  run(sandbox.directory, 'npm', 'install', '--global', '--prefix', sandbox.directory, tarballOf('cli'));
  expectNineCommands(sandbox.path('bin'));
  for (const name of EXECUTABLES) {
    expect(sandbox.run(`man --warnings -M share/man ${name}`)).toMatchObject({
      stdout: expect.stringMatching(/commav[^]*/),
      stderr: '',
      status: 0,
    });
  }
});
