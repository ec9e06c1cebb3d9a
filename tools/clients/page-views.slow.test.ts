// Every view of the page in Chromium or, as a platform test, in Firefox, with Find, copying and printing, held against the commands.
import { beforeAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { BROWSER, PageDriver } from './page-driver.js';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

const PROJECT = String.raw`
  mkdir -p p/src p/old; cd p; printf '/* $Id$ */\nint a;\n\n\n  return "x";\n' >src/main.c; echo gone >old/file
  seq 1000 >ordinary; seq 10000 | sed s/^9000$/needle/ >large; seq 30000 >long; printf 'a\r\nb\r\nc\r\n' >dos; echo ${PIXEL} | base64 -d >pixel.png; rcs -q -i -kb -t-x pixel.png
  head -c 3000 /dev/zero | tr '\0' x >prose; printf '\223\372\226\173\n' >japanese; echo '<svg onload="window.hacked=1"/>' >a.svg
  ci -q -l -t-x -d2001-01-01 -mStart -nV1 -nALSO src/main.c old/file ordinary dos pixel.png prose a.svg
  ci -q -t-x -d2001-02-01 -mBulk -nV1 -nALSO large long
  ci -q -t-x -d2001-06-01 -m"$(cat japanese)" japanese; rcs -q -nIDLE:1.1.1 src/main.c
  sed -i s/^900$/needle/ ordinary; sed -i 's/b/B/; s/c\r/c/' dos; echo y >>prose; echo >>pixel.png; sed -i 's/int a/int  a/' src/main.c; echo new >added
  ci -q -l -t-x -d2002-01-01 -mChange ordinary dos prose pixel.png src/main.c added; ci -q -f -sdead -d2002-01-01 -mChange old/file
  sed -i 1,100d ordinary; ci -q -d2003-01-01 -mShorten ordinary; rcs freeze -q --recursive V2
  rcs -q -u added; co -q -f -l added; echo side >>added; ci -q -r1.1.1 -d2004-01-01 -mSide added; rcs -q -n"$(printf 'B\351'):1.1.1" added
  cd ..; rcs browse -q --encoding=cp932 p`;

describe(`the page in ${BROWSER}`, () => {
  if (lacks(`${BROWSER} and pdftotext`, findOnPath(BROWSER) && findOnPath('pdftotext'))) {
    return void test.skip('needs the browser');
  }
  const driver = new PageDriver(PROJECT);
  const { sandbox, poll, texts, shows, click, open, load, download } = driver;
  let page;
  beforeAll(() => void ({ page } = driver));

  async function withControl(key) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }
  async function clipboard() {
    await page.evaluate("document.querySelector('main').appendChild(document.createElement('textarea')).focus()");
    await withControl('v');
    return page.$eval('textarea', (area) => (area.remove(), area.value));
  }

  test.each([
    ['file/added', '.row .revision', ['1.1.1.1', '1.1']],
    ['file/dos?view=diff&layout=split', '.of-after.after .line', ['B', 'c']],
    ['?q=shorten', '.subject', ['Shorten']],
  ])('#/%s is drawn', async (view, selector, expected) => {
    await load(view);
    await shows(selector, expected);
  });

  test('Find sees all of a file of 10,000 lines, and printing all of a long diff', async () => {
    await open('file/large?view=text');
    await poll(() => page.evaluate("find('needle') && getSelection().anchorNode.textContent")).toBe('needle');
    await open('file/ordinary?view=diff&rev=1.3');
    sandbox.write('printed.pdf', await page.pdf());
    expect(sandbox.ok('pdftotext -layout printed.pdf -')).toMatch(/^(?![^]*Timeline)[^]* 1\n[^]*\f[^]* 103\n/);
  });

  test.each(['text', 'blame'])('copying from the %s view keeps blank lines, and takes no numbers', async (view) => {
    await open(`file/src/main.c?view=${view}&rev=V1`, '.token-keyword');
    await page.focus('.code');
    await page.evaluate("getSelection().selectAllChildren(document.querySelector('.track'))");
    await withControl('c');
    expect((await clipboard()).trimEnd()).toBe('/* $Id$ */\nint a;\n\n\n  return "x";');
  });

  test('a longer file says so, and can be searched and copied', async () => {
    await open('file/long?view=text');
    await page.type('.tools input', '29999\n');
    await shows('.marked .line', ['29999']);
    await click('Copy all');
    await shows('.tools [role=status]', ['Copied.']);
    expect(await clipboard()).toBe(sandbox.ok('seq 30000'));
  });

  test('a change at the end of a long line is in the window, and so is the name of the file', async () => {
    await open('file/prose?view=diff');
    const { right } = await page.$eval('.after .line', (line) => line.getBoundingClientRect().toJSON());
    expect(right).toBeLessThan(1200);
    expect(await texts('.after .line')).toEqual([`${'x'.repeat(3000)}y`]);
    await load('file/ordinary?view=text&line=500-502');
    await shows('.marked .line', ['600', '601', '602']);
    expect(await page.$eval('.box-head.sticky', (head) => Math.round(head.getBoundingClientRect().top))).toBe(44);
    await click('Blame');
    await shows('.blame .marked .line', ['600', '601', '602']);
  });

  test('pictures are shown, and SVG stays text', async () => {
    await open('file/pixel.png?view=diff', 'img');
    await shows('figcaption', ['Before: 70 bytes, 1 × 1', 'After: 71 bytes, 1 × 1']);
    await open('file/a.svg?view=text');
    await shows('.line', ['<svg onload="window.hacked=1"/>']);
  });

  test('a diff can ignore white space, opens lines a few at a time, and marks only line ends that changed', async () => {
    await open('file/dos?view=diff');
    await shows('.before .line, .after .line', ['b', 'c␍', 'B', 'c']);
    await open('file/src/main.c?view=diff');
    await click('Ignore white space');
    await shows('.box .empty', ['Only white space differs.']);
    await open('file/ordinary?view=diff&rev=1.2');
    await click('↑ 20 more');
    await poll(async () => (await texts('.line'))[0]).toBe('877');
  });

  test('tags lead to trees, which hide what is removed and download as rcs snapshot writes them', async () => {
    await open('tags');
    await shows(
      '.name',
      JSON.parse(Buffer.from(sandbox.ok('rcs tags -q --json p'), 'latin1').toString()).map((tag) =>
        tag.name.replace(/\W/, 'é'),
      ),
    );
    await click('V1');
    await shows('h1', ['Tag V1']);
    await shows('.name', ['old', 'src', 'a.svg', 'dos', 'large', 'long', 'ordinary', 'pixel.png', 'prose']);
    await download('Download as zip', 'p-V1.zip');
    sandbox.ok(
      'unzip -q downloads/p-V1.zip -d unzipped; rcs snapshot -q --at=V1 --output=snapshot p; diff -r unzipped snapshot',
    );
    await open('tree');
    expect(await texts('.name')).not.toContain('old');
    await click('Show removed');
    await poll(() => texts('.name')).toContain('old');
    await open('tree?at=2001-06-01');
    expect(await texts('.name')).toEqual(expect.arrayContaining(['old', 'japanese']));
  });

  test('a comparison gives the patch of rcs changes', async () => {
    await open('compare?from=V1&to=V2', '.change');
    await shows(
      '.change .name',
      sandbox.ok('rcs changes --from=V1 --to=V2 --name-status p | cut -f2').trim().split('\n'),
    );
    await download('Download the patch', 'V1-V2.patch');
    expect(sandbox.read('downloads/V1-V2.patch')).toBe(sandbox.ok('rcs changes --from=V1 --to=V2 p'));
  });

  test('a commit has the id of rcs timeline, marks added and removed files, and leads on', async () => {
    const [{ id }] = JSON.parse(sandbox.ok('rcs timeline -q --json --grep=Change p'));
    await open(`commit/${id}`);
    await shows('.change .label', ['added', 'removed']);
    await click('Next commit');
    await shows('h1', ['Shorten']);
    await open('commit/0');
    await shows('h1', ['Start']);
  });

  test('search finds when a text came and went', async () => {
    await open('search', 'input[type=search]');
    await page.type('input[type=search]', 'GONE\n');
    await shows('.before .line, .after .line', ['gone', 'gone']);
    await open(`search?q=${encodeURIComponent('日本')}`);
    await shows('.after .line', ['日本']);
  });

  test("blame leads to the line's commit and its own change, and to the blame before it", async () => {
    await open('file/ordinary?view=blame&line=800');
    await page.click('.marked .origin');
    await shows('h1', ['Change']);
    await click('Show it in the change');
    await shows('.marked.after .line', ['needle']);
    await open('file/ordinary?view=blame&line=800');
    await page.click('.marked .earlier');
    await shows('.marked .line', ['900']);
  });

  test('every tag can be picked, and a branch that only starts somewhere labels nothing', async () => {
    await open('file/src/main.c?view=text&rev=ALSO');
    expect(await texts('main optgroup option')).toEqual(expect.arrayContaining(['ALSO', 'V1', 'IDLE']));
    expect(await texts('.label.branch')).toEqual([]);
    expect(await texts('.label.tag bdi')).toEqual(['V1', 'ALSO']);
  });

  test('encodings reach texts, logs and names, and raise no alarm', async () => {
    await open('file/japanese?view=text');
    await shows('.card > .message, .line', ['日本', '日本']);
    await page.select('.notice select', 'koi8-r');
    await shows('.card > .message, .line', ['⌠З√{', '⌠З√{']);
    await load('');
    await page.select('.filters label:nth-of-type(3) select', 'Bé');
    await shows('.subject, .notice', ['Side']);
  });

  test('the finder takes words, globs and the keyboard, and the theme outlasts a reload', async () => {
    await open('tree');
    await page.type('input[type=search]', 'SRC /ma *.c');
    await shows('.name', ['src/main.c']);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await shows('h1', ['p / src / main.c']);
    await page.click('header button');
    await load('');
    expect(await page.evaluate('document.documentElement.dataset.theme')).toBe('dark');
  });
});

describe(`a join on the page in ${BROWSER}`, () => {
  if (lacks(BROWSER, findOnPath(BROWSER))) return void test.skip('needs the browser');
  const { shows, click, load, texts } = new PageDriver(`mkdir -p p/RCS; cd p; seq 3 >f; rcs save -q --all -m Start
    rcs branch -q FIX; rcs switch -q FIX; echo fix >>f; rcs save -q -m Fix
    rcs switch -q trunk; rcs join -q FIX; rcs save -q -m Join; cd ..; rcs browse -q p`);

  test('is marked as a merge, and leads to the commit that it joined', async () => {
    await load('?q=Join');
    await shows('.subject', ['Join']);
    expect((await texts('.two-lines .muted'))[0]).toContain('merge');
    await click('Join', '.items');
    await shows('.notice', [expect.stringMatching(/^This merge joins FIX at \w{10}\./)]);
    await click((await texts('.notice a'))[0], '.notice');
    await shows('h1', ['Fix']);
  });
});
