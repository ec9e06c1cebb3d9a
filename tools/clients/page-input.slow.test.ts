// The page under real key presses and clicks: fields, addresses, Back, the focus, and a phone's width.
import { beforeAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { BROWSER, PageDriver } from './page-driver.js';

const PROJECT = String.raw`
  mkdir -p p/src p/doc; cd p; seq 300 | sed 's/^/line /; s/line 250$/Needle gone/' >src/main.c; echo guide >doc/guide
  printf '\317\360\350\n' >russian; seq 21000 >long; seq 400 >counter
  ci -q -l -t-x -d1999-01-01 -mStart -nV1 src/main.c doc/guide russian long counter
  sed -i 's/^line 100$/needle new/' src/main.c; ci -q -l -d2003-05-06 -wchristopher.featherstonehaugh -mAdd src/main.c
  sed -i '/Needle gone/d' src/main.c; ci -q -l -d2010-01-01 -mDrop src/main.c; rcs freeze -q --recursive V2
  for n in $(seq 10 21); do echo tick $n >>counter; ci -q -l -d20$n-02-01 -mTick$n counter; done
  rcs -q -u -nFIX:1.1.1 doc/guide; echo fix >>doc/guide; rcs -q -l1.1 doc/guide; ci -q -r1.1.1 -d2022-01-01 -mFix doc/guide
  cd ..; rcs browse -q p`;

describe(`input to the page in ${BROWSER}`, () => {
  if (lacks(BROWSER, findOnPath(BROWSER))) return void test.skip('needs the browser');
  const driver = new PageDriver(PROJECT);
  const { sandbox, poll, texts, shows, click, open, load } = driver;
  let page, id;
  beforeAll(() => {
    ({ page } = driver);
    [{ id }] = JSON.parse(sandbox.ok('rcs timeline --json --grep=Add p'));
  });

  const is = (expression, expected) => poll(() => page.evaluate(expression)).toEqual(expected);
  const hashIs = (address) => is('location.hash', `#/${address}`);
  const valuesAre = (selector, values) =>
    is(`[...document.querySelectorAll(${JSON.stringify(selector)})].map((each) => each.value)`, values);
  const focusIsOn = (selector) => is(`document.activeElement.matches(${JSON.stringify(selector)})`, true);
  const isInWindow = (selector) =>
    is(
      `(({ top }) => top > 44 && top < innerHeight)(document.querySelector('${selector}').getBoundingClientRect())`,
      true,
    );
  /** The page is drawn between any two keys, as it is when a person types. */
  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await page.evaluate('new Promise((done) => setTimeout(done))');
    }
  }
  const [FROM, TO] = [2, 1].map((place) => `.filters label:nth-last-child(${place}) input`);
  const clickStartOf = (selector) => page.click(selector, { offset: { x: 18, y: 16 } });

  test('dates are typed key by key, edited, and follow Back, Forward and "Clear filters"', async () => {
    await open('timeline');
    await clickStartOf(FROM);
    await press(...'05062003');
    await clickStartOf(TO);
    await press(...'01152010');
    await hashIs('timeline?since=2003-05-06&until=2010-01-15');
    await shows('.subject', ['Drop', 'Add']);
    await clickStartOf(FROM);
    await press('ArrowRight', 'ArrowRight', ...'2009');
    await shows('.subject', ['Drop']);
    await valuesAre('[type=date]', ['2009-05-06', '2010-01-15']);
    await page.evaluate('history.back()');
    await valuesAre('[type=date]', ['2003-05-06', '2010-01-15']);
    await page.evaluate('history.back()');
    await valuesAre('[type=date]', ['2003-05-06', '']);
    await page.evaluate('history.forward()');
    await valuesAre('[type=date]', ['2003-05-06', '2010-01-15']);
    await clickStartOf(TO);
    await press('Backspace');
    await hashIs('timeline?since=2003-05-06');
    await click('Clear filters');
    await valuesAre('[type=date]', ['', '']);
    await is("document.querySelectorAll(':invalid').length", 0);
  });

  test('a year is chosen from a menu', async () => {
    await open('timeline');
    await page.focus('.filters label:nth-last-child(3) select');
    await press(...'2003');
    await shows('.subject', ['Add']);
    await valuesAre('[type=date]', ['2003-01-01', '2003-12-31']);
  });

  test.each(['timeline', 'tree', 'tags'])(
    'typing inside the text of the finder in %s keeps the caret',
    async (view) => {
      await open(`${view}?q=ad`, '[type=search]');
      await page.click('[type=search]');
      await press('End', 'ArrowLeft', 'b', 'c');
      await hashIs(`${view}?q=abcd`);
      await valuesAre('[type=search]', ['abcd']);
    },
  );

  test('"Match case" searches for the text in the field, and Enter keeps the focus there', async () => {
    await open('search?q=tick');
    await page.click('[type=search]', { count: 3 });
    await page.keyboard.type('Needle');
    await click('Match case');
    await shows('.found .line', ['Needle gone', 'Needle gone']);
    await page.click('[type=search]', { count: 3 });
    await page.keyboard.type('needle\n');
    await shows('.found .line', ['needle new']);
    await focusIsOn('[type=search]');
    await page.evaluate('history.back()');
    await valuesAre('[type=search]', ['Needle']);
  });

  test.each([
    [0, '.marked.before .line', 'Needle gone'],
    [1, '.marked.after .line', 'needle new'],
    [2, '.marked.after .line', 'Needle gone'],
  ])('search result %i opens at its line', async (place, selector, text) => {
    await open('search?q=needle');
    await (await page.$$('[data-row]'))[place].click();
    await shows(selector, [text]);
    await isInWindow('.marked');
  });

  test('Back from a result shows the finished list at once, at its place', async () => {
    await open('search?q=tick');
    await page.evaluate('scrollTo(0, 500)');
    await (await page.$$('[data-row]'))[8].click();
    await shows('.marked .line', ['tick 13']);
    await page.evaluate(`window.hasSearched = false;
      new MutationObserver(() => (window.hasSearched ||= !!document.querySelector('progress')))
        .observe(document.body, { childList: true, subtree: true });
      history.back()`);
    await is("[...document.querySelectorAll('[data-row]')].indexOf(document.activeElement)", 8);
    await is('[scrollY, window.hasSearched]', [500, false]);
  });

  test.each(['timeline/doc?at=V1', 'tree', 'tags', 'search'])(
    'an id in the field of %s leads to its commit',
    async (view) => {
      await open(view, '[type=search]');
      await page.type('[type=search]', `${id.slice(0, 5).toUpperCase()}${view === 'search' ? '\n' : ''}`);
      await shows('.notice a', [`Commit ${id}: Add`]);
      await press('ArrowDown', 'Enter');
      await shows('h1', ['Add']);
    },
  );

  test('an id in capitals is a point and an address', async () => {
    const capitals = id.toUpperCase();
    await open(`compare?from=V1&to=${capitals}`);
    await shows('.subject', ['Add']);
    await open(`tree?at=${capitals}`);
    await click(`commit ${id}`, '.point-bar');
    await shows('h1', ['Add']);
    await open(`commit/${capitals.slice(0, 6)}`);
    await click('Next commit');
    await shows('h1', ['Drop']);
    await press('@');
    await page.keyboard.type(`${capitals}\n`);
    await shows('h1', ['Add']);
  });

  test('an address may end in a slash', async () => {
    for (const [view, heading] of [
      ['tree/src/', 'p / src'],
      ['timeline/src/?at=V1', 'History of p / src'],
      [`commit/${id}/`, 'Add'],
      ['file/src/main.c/', 'p / src / main.c'],
      ['tags/', 'Tags and branches'],
      ['release/?at=V1/', 'Tag V1'],
    ]) {
      await open(view, 'h1:not(.empty)');
      await shows('h1', [heading]);
    }
    await open('tree?q=src/');
    await valuesAre('[type=search]', ['src/']);
  });

  test('a link beside a count leads to what is counted, whichever directory was visited', async () => {
    await open('release?at=V2&path=doc');
    await shows('.subject', ['Drop', 'Add']);
    await click('Compare with V1');
    await shows('h1, .subject', ['Compare', 'Drop', 'Add']);
    await open('release?at=FIX&path=src');
    await click('Compare with the trunk');
    await shows('h1, .subject', ['Compare', 'Fix']);
    await open('tags?q=V1&path=doc');
    await click('Files');
    await shows('h1', ['p']);
  });

  test.each(['view=text&line=5', 'view=diff&oldline=250'])(
    'changing the point drops the mark of %s',
    async (fields) => {
      await open(`file/src/main.c?${fields}`, '.marked');
      await press('@');
      await page.keyboard.type('V2\n');
      await hashIs(`file/src/main.c?at=V2&${fields.split('&')[0]}`);
      await shows('.marked', []);
    },
  );

  test('Tab from a marked blame line reaches its commit, also inside a run', async () => {
    async function tabLeadsTo(subject) {
      await focusIsOn('.marked');
      await press('Tab', 'Enter');
      await shows('h1', [subject]);
    }
    await load('file/src/main.c?view=blame&line=280', '.marked');
    await tabLeadsTo('Start');
    await open('file/long?view=blame&line=15000', '.marked');
    await tabLeadsTo('Start');
    await open('file/src/main.c?view=blame');
    await page.type('.line-field', '100\n');
    await tabLeadsTo('Add');
    await open('file/src/main.c?view=blame&via=1.3:3', '.marked');
    await page.click('.number[data-text="7"]');
    await shows('.marked .line', ['line 7']);
    await tabLeadsTo('Start');
  });

  test('the focus stays in place when the control that has it goes', async () => {
    async function use(text, key = 'Enter') {
      await (await page.waitForSelector(text)).focus();
      await press(key);
    }
    await open('search?q=tick&results=8');
    await use('::-p-text(Show more)');
    await is('document.activeElement.querySelector(".line")?.textContent', 'tick 13');
    await open('file/src/main.c?view=diff&rev=1.2');
    await use('::-p-text(↓ 20 more)');
    await press('Enter');
    await poll(async () => (await texts('.line')).at(-1)).toBe('line 143');
    await use('::-p-text(Show 96 unchanged)');
    await is('document.activeElement.textContent', 'line 1\n');
    await open('file/russian?view=text');
    await use('.notice select', 'k');
    await shows('.line', ['оПХ']);
    await focusIsOn('.notice select');
    await open('tree?at=V1');
    await use('.point-bar button');
    await hashIs('tree');
    await focusIsOn('.point-bar *');
  });

  test('a row of a long list has the focus again when it is scrolled back into view', async () => {
    await open('file/long?view=blame');
    await page.focus('.origin');
    await page.evaluate('scrollTo(0, 50000)');
    await focusIsOn('.track .row');
    await page.evaluate('scrollTo(0, 0)');
    await focusIsOn('[aria-posinset="1"] .origin');
  });

  test.each([320, 390])('at %i pixels, blame shows a revision and code', async (width) => {
    await page.setViewport({ width, height: 700 });
    await open('file/src/main.c?view=blame&line=100', '.marked');
    const boxOf = (selector) => page.$eval(selector, (each) => each.getBoundingClientRect().toJSON());
    const [origin, revision, line] = await Promise.all(
      ['.origin', '.revision', '.line'].map((each) => boxOf(`.marked ${each}`)),
    );
    await page.setViewport({ width: 1200, height: 800 });
    expect(revision.width).toBeGreaterThan(20);
    expect(revision.left).toBeGreaterThan(0);
    expect(revision.right).toBeLessThan(origin.right);
    expect(line.left).toBeGreaterThan(origin.right);
    expect(line.left).toBeLessThan(width / 2);
  });
});
