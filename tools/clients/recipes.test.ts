// The recipes in the README of @commav/commands, run as they stand.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browser.js';
import { findOnPath, lacks, OUR_BIN, ROOT } from '../support/programs.js';
import { Background, sandboxWith } from '../support/testing.js';

const readme = fs.readFileSync(path.join(ROOT, 'packages/commands/README.md'), 'utf8');
const [shutDown, inBrowser] = [...readme.matchAll(/```javascript\n([^]*?)```/g)].map(([, code]) => code);

function bundled(contents, options) {
  const stdin = { contents, resolveDir: path.join(ROOT, 'apps/cli') };
  return buildSync({ stdin, bundle: true, write: false, ...options }).outputFiles[0].text;
}

/** Its second save stays in the middle, with the semaphore held, until the process ends. */
function serverIn(sandbox, whileHolding) {
  const use = `await saveSafely('pages/p', { content: String(Math.random()), takeLock: true });
    setInterval(() => {}, 1000);
    saveSafely('pages/p', { content: 'next', takeLock: true, askMessage: () => new Promise(() => { console.error('holding'); ${whileHolding} }) }).catch(() => {});`;
  sandbox.write('server.mjs', bundled(shutDown + use, { platform: 'node', format: 'esm' }));
  return new Background(sandbox, 'exec node server.mjs');
}

test.each([
  ['SIGTERM', ''],
  ['process.exit', 'process.exit(0)'],
])('%s leaves no semaphore', async (how, whileHolding) => {
  const sandbox = sandboxWith('mkdir pages');
  const server = serverIn(sandbox, whileHolding);
  await server.waitFor('holding');
  if (!whileHolding) server.child.kill(how);
  expect((await server.ended).status).toBe(0);
  expect(sandbox.ok('ls pages')).toBe('p,v\n');
});

test('a server that was killed clears up when it starts again', async () => {
  const sandbox = sandboxWith();
  await serverIn(sandbox, "process.kill(process.pid, 'SIGKILL')").ended;
  expect(sandbox.ok('ls pages')).toContain(',p,');
  await serverIn(sandbox, 'process.exit(0)').ended;
  expect(sandbox.ok('ls pages; rlog -h pages/p | grep ^head')).toBe('p,v\nhead: 1.2\n');
});

test('--wait lets two commands write one file', () => {
  const sandbox = sandboxWith('echo a >f; ci -q -t-x f; : >,f,', OUR_BIN);
  expect(sandbox.run('rcs -q --wait=0.05 -nA: f').stderr).toContain('is in use');
  expect(sandbox.ok('(sleep 0.5; rm ,f,) & rcs -q --wait 600 -nA: f; rcs resolve A f')).toContain('1.1');
});

test.skipIf(lacks('Chromium', findOnPath('chromium')))('two tabs lose no edit', async () => {
  const script = bundled(
    `${inBrowser}; import { log } from '@commav/commands'; Object.assign(window, { checkIn, saveNote, withHistory, log });`,
    { platform: 'browser' },
  );
  const server = http.createServer((request, response) =>
    response.end(request.url === '/' ? '<!doctype html><script src="app.js"></script>' : script),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const context = await browser.newContext();
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  const inBoth = (code) => Promise.all(tabs.map((tab, index) => tab.evaluate(code(index))));

  const created = await inBoth(
    (tab) => `saveNote('n', 'first ${tab}', null).then((saved) => saved.revision, (error) => error.code)`,
  );
  expect(created.sort()).toEqual(['1.1', 'out-of-date']);
  const overwrite = (text) =>
    `withHistory('n', (fs) => checkIn('n', { fs, user: 'me', content: ${text}, takeLock: true }))`;
  await inBoth((tab) => `Promise.all([...Array(10).keys()].map((count) => ${overwrite(`'${tab} ' + count`)}))`);
  const outcomes = await inBoth(
    (tab) => `saveNote('n', 'last ${tab}', '1.21').then((saved) => saved.revision, (error) => error.code)`,
  );
  expect(outcomes.sort()).toEqual(['1.22', 'out-of-date']);
  await tabs[0].reload();
  expect(
    await tabs[0].evaluate("withHistory('n', (fs) => log('n', { fs })).then(({ revisions }) => revisions.length)"),
  ).toBe(22);
});
