// The page of `rcs browse`, clicked through in real Chromium.
import axe from 'axe-core';
import fs from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browser.js';
import { inProcessBin } from '../support/in-process/start.js';
import { findOnPath, lacks } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';

const MARKUP = `</script><script>window.hacked=1</script><img src=x onerror=window.hacked=1><!-- "&amp;`;
const ODD_NAME = '<b>#1?%.txt';

const PROJECT = String.raw`
  mkdir -p src/RCS; printf 'one\nthe quick fox\nthree\n' >src/main.c; echo '# Notes' >README
  ci -q -l -t-about -d2001-01-01 -mStart src/main.c README
  sed -i s/quick/slow/ src/main.c; echo more >>README; ci -q -l -d2003-05-01 -m'Slow it down' -wbo -nV1 src/main.c README
  rcs -q -u src/main.c; co -q -f -l1.1 src/main.c; echo side >>src/main.c; ci -q -d2004-01-01 -m'On the side' src/main.c
  rcs -q -nSIDE:1.1.1 -l src/main.c
  cp markup '${ODD_NAME}'; ci -q -t-"$(cat markup)" -d2005-01-01 -m"$(cat markup)" -w'<i>eve' -n'<u>' '${ODD_NAME}'
  printf '\0\1\377@$Id$' >logo.bin; cp logo.bin logo.copy; rcs -q -i -kb -t-x logo.bin; ci -q -d2006-01-01 -mLogo logo.bin
  printf '\317\360\350\342\345\362\n' >russian; printf '\377\376h\0i\0\n\0' >wide; seq 100000 >long
  ci -q -l -t-x -d2007-01-01 -mOthers russian wide long; sed -i s/^50000$/half/ long; ci -q -d2008-01-01 -mHalf long
  head -c -25 README,v >cut,v; echo junk >junk,v
  rcs browse`;

describe.skipIf(lacks('Chromium', findOnPath('chromium')))('the page', () => {
  const sandbox = new Sandbox(inProcessBin());
  let browser, page, trouble;

  beforeAll(async () => {
    sandbox.write('markup', MARKUP);
    sandbox.ok(PROJECT);
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    sandbox.remove();
  });
  afterEach(async () => {
    expect(await page.evaluate('window.hacked')).toBeUndefined();
    await page.close();
    expect(trouble).toEqual([]);
  });

  async function open(fragment = '', options = {}, file = 'history.html') {
    page = await browser.newPage(options);
    trouble = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    page.on('request', (request) => request.url().includes('history.html') || trouble.push(request.url()));
    await page.goto(`file://${sandbox.path(file)}${fragment}`);
  }
  const click = (name) => page.getByRole('link', { name, exact: true }).first().click();
  const shows = (selector, expected) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 }).toEqual(expected);
  const says = (text) => page.getByText(text).first().waitFor();
  async function downloaded() {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download', exact: true }).click(),
    ]);
    return fs.readFileSync(await download.path(), 'latin1');
  }

  test('the timeline groups check-ins, and filters them', async () => {
    await open('#/');
    await shows('.subject', ['Half', 'Others', 'Logo', MARKUP, 'On the side', 'Slow it down', 'Start']);
    await page.getByLabel('Author').selectOption('bo');
    await shows('.row', [expect.stringMatching(/Slow it down.*bo 2003-05-01 · 3 files.*tag V1/)]);
    await click('Clear filters');
    await page.locator('.filters').getByLabel('Branch').selectOption('SIDE');
    await shows('.subject', ['On the side']);
    await page.goBack();
    await page.getByLabel('From', { exact: true }).fill('2006-01-01');
    await page.getByLabel('To', { exact: true }).fill('2007-01-01');
    await shows('.subject', ['Others', 'Logo']);
    await page.locator('.bar').first().click();
    await shows('.subject', ['Start']);
    await page.reload();
    await shows('.subject', ['Start']);
  });

  test('the keyboard leads from a search to a commit and its differences', async () => {
    await open('#/timeline');
    await says('Half');
    await page.keyboard.press('/');
    await page.keyboard.type('main.c slow');
    await shows('.subject', ['Slow it down']);
    await page.evaluate('document.activeElement.blur()');
    await page.keyboard.press('j');
    await page.keyboard.press('Enter');
    await shows('.row.after .line', ['more', 'the slow fox']);
    await shows('del, ins', ['quick', 'slow']);
    await click('Side by side');
    await shows('.of-before.before .line', ['the quick fox']);
    await click('Parent commit');
    await shows('h1', ['Start']);
    for (let step = 0; step < 3; step++) await page.goBack();
    await shows('.subject', ['Slow it down']);
  });

  test('the tree leads to a graph, texts, blame, and any two revisions', async () => {
    await open();
    for (const name of ['Files', 'src', 'main.c', 'History']) await click(name);
    await shows('.row .revision', ['1.2', '1.1.1.1', '1.1']);
    await shows('.row .labels', ['lock altag V1', 'branch SIDE', '']);
    await click('1.1.1.1');
    await shows('.line', ['one', 'the quick fox', 'three', 'side']);
    expect(await downloaded()).toBe(sandbox.ok('co -q -p1.1.1.1 src/main.c'));
    await click('Blame');
    await page.getByRole('combobox', { name: 'Revision' }).selectOption('1.2');
    await shows('.origin .revision', ['1.1', '1.2', '1.1']);
    await page.locator('.origin').nth(1).click();
    await shows('h1, .card .author', ['Slow it down', 'bo']);
    await click('Show it in the change');
    await shows('h2', ['src/main.c1.1 → 1.2']);
    await page.getByLabel('From').selectOption('1.1.1.1');
    await shows('.row.before .line', ['the quick fox', 'side']);
    await click('Whole commit');
    await shows('h1', ['Slow it down']);
  });

  test("users' text stays text, and the policy allows no request", async () => {
    await open('#/timeline');
    await click(MARKUP);
    await shows('.line', [expect.stringContaining(MARKUP)]);
    await click('History of the file');
    await shows('.message, .subject', [MARKUP, MARKUP]);
    await click('Blame');
    await shows('.origin .author', ['<i>eve']);
    expect(await page.locator('main img, main script, main u').count()).toBe(0);
    expect(sandbox.read('history.html')).not.toContain('hacked');
    expect(await page.locator('meta[http-equiv]').getAttribute('content')).toMatch(
      /^default-src 'none'; script-src 'sha256-\S+'; style-src 'sha256-\S+'; img-src data:; base-uri 'none'; form-action 'none'$/,
    );
  });

  test('binary, foreign and damaged files are shown for what they are', async () => {
    await open('#/file/logo.bin?view=text');
    await says('Binary file');
    expect(await downloaded()).toBe(sandbox.read('logo.copy'));
    const visit = (fragment) => page.evaluate((hash) => (globalThis.location.hash = hash), fragment);
    await visit('#/file/russian?view=text');
    await page.getByLabel('Shown as').first().selectOption('windows-1251');
    await shows('.line', ['Привет']);
    await visit('#/file/wide?view=text');
    await shows('.line', ['hi']);
    await click('Overview');
    await click('2 files');
    await shows('.name', ['cut', 'junk']);
    await click('cut');
    await says('This RCS file is damaged');
    await click('History');
    await click('1.2');
    await shows('.line', ['# Notes', 'more']);
    await page.getByRole('combobox', { name: 'Revision' }).selectOption('1.1');
    await says('This cannot be shown');
    await visit('#/file/junk');
    await says('This RCS file is damaged');
    await visit('#/file/%ff');
    await says('nothing at that address');
  });

  test('a long text is drawn only where it is seen, and Back returns to the place', async () => {
    await open('#/file/long?view=blame&line=50000');
    await shows('.marked .line', ['half']);
    expect(await page.locator('.row').count()).toBeLessThan(100);
    await page.locator('.marked .origin').click();
    await click('Show it in the change');
    await shows('.row.after .line', ['half']);
    await page.getByRole('button', { name: 'Show 49,996 unchanged lines' }).click();
    await says('only those in view are drawn');
    for (let step = 0; step < 2; step++) await page.goBack();
    await shows('.blame .marked .line', ['half']);
  });

  test('a page that was cut short shows the files that are whole, and says so of the others', async () => {
    sandbox.ok(`mkdir sent; cd sent; seq 1 7 3000000 >large; seq 2 7 1000000 >small; ci -q -t-x -mx large small
      rcs browse --output=whole.html; head -c -1000 whole.html >history.html`);
    await open('#/file/large?view=text', {}, 'sent/history.html');
    await shows('.row:first-child .line', ['1']);
    await page.evaluate("location.hash = '#/file/small?view=text'");
    await says('It may have been cut short on its way.');
  });

  const VIEWS = [
    'overview?at=V1&path=src/main.c',
    'timeline',
    'timeline/src?at=V1',
    'release?at=V1',
    'release?at=SIDE',
    'commit/1',
    'commit/1?layout=split',
    'tree',
    'tags',
    'compare?from=2001&to=V1&open=all',
    'search?q=fox',
    'file/cut',
    'file/russian?view=text',
    'file/logo.bin?view=text',
  ].concat(['history', 'text', 'blame', 'diff'].map((view) => `file/src/main.c?view=${view}`));
  test.each([
    ['light', 1200],
    ['dark', 360],
  ])('every view is accessible and fits the window: %s, %i pixels', async (colorScheme, width) => {
    await open('', { colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    const visit = (view) => page.evaluate(`location.hash = ${JSON.stringify(`#/${view}`)}`);
    for (const view of VIEWS) {
      // By way of an empty view, so that the rows which are waited for cannot be those of the last one.
      await visit('nowhere');
      await says('nothing at that address');
      await visit(view);
      await page.locator('.row').first().waitFor();
      await shows('.waiting', []);
      const violations = await page.evaluate(
        "axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)",
      );
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        view,
      ).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth'), view).toBeLessThanOrEqual(width);
    }
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    const before = await background();
    await page.getByRole('button', { name: 'Switch between light and dark' }).click();
    const WHITE = 'rgb(255, 255, 255)';
    expect(before === WHITE, 'light at first').toBe(colorScheme === 'light');
    expect((await background()) === WHITE, 'light after the switch').toBe(colorScheme === 'dark');
  });
});
