// What a reader of a whole project does with its page: get an overview, browse a release, compare two, and find a fork.
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { BROWSER, PageDriver } from './page-driver.js';

const PROJECT = String.raw`
  mkdir -p p/src p/doc p/many; cd p; printf 'Orchard\n<b>grows</b> trees.\n' >README; echo one >src/main.c; echo guide >doc/guide
  for n in $(seq 10 39); do seq 100 >many/f$n; done; echo '$Id$' >src/stamp
  ci -q -l -t-x -d1999-01-01 -mStart -nV1 README src/* doc/guide many/*
  echo two >>src/main.c; ci -q -l -d2000-01-01 -wbo -m'Count on
Two comes after one.' src/main.c
  echo more >>doc/guide; ci -q -l -d2001-01-01 -mDocument doc/guide
  for n in $(seq 10 39); do seq 101 200 >many/f$n; done; ci -q -l -f -d2002-01-01 -mRenumber many/f?? src/stamp
  rcs freeze -q --recursive V2
  for file in README src/main.c src/stamp doc/guide many/f??; do rcs -q -nFIX:1.1.1 $file; done
  rcs -q -u src/main.c; co -q -f -l1.1 src/main.c; echo fixed >>src/main.c; ci -q -d2003-01-01 -m'Fix it' src/main.c
  co -q -l src/main.c; echo three >>src/main.c; echo new >src/new.c; ci -q -l -t-x -d2004-01-01 -mGrow src/main.c src/new.c
  cd ..; rcs browse -q p`;

describe(`a project's page in ${BROWSER}`, () => {
  if (lacks(BROWSER, findOnPath(BROWSER))) return void test.skip('needs the browser');
  const driver = new PageDriver(PROJECT);
  const { sandbox, poll, texts, shows, click, open, load, download } = driver;
  const hash = () => driver.page.evaluate('location.hash');
  async function enterPoint(point) {
    await driver.page.keyboard.press('@');
    await driver.page.keyboard.type(`${point}\n`);
  }

  test('it opens with an overview', async () => {
    await load();
    await shows('.summary', ['6 commits by 2 authors, from 1999 to 2004. It has 35 files at HEAD.']);
    expect(JSON.parse(sandbox.ok('rcs timeline --json p'))).toHaveLength(6);
    await shows('.summaries .name', ['V2', 'V1', 'FIX', 'al', 'bo', 'many', 'src', 'doc']);
    await shows('.readme', ['Orchard\n<b>grows</b> trees.']);
    await click('bo', '.summaries');
    await shows('.subject', ['Count on']);
  });

  test('the point and the path stay through the menu, and every link keeps a point', async () => {
    await open('tree/src?at=V1');
    await click('main.c');
    await shows('.line', ['one']);
    for (const [section, address] of [
      ['Tags', 'tags?at=V1&path=src%2Fmain.c'],
      ['Overview', 'overview?at=V1&path=src%2Fmain.c'],
      ['Search', 'search/src/main.c?at=V1'],
      ['Timeline', 'timeline/src/main.c?at=V1'],
      ['Files', 'tree/src?at=V1'],
    ]) {
      await click(section, 'header');
      await poll(hash).toBe(`#/${address}`);
      await shows('header [aria-current] span', [section]);
      expect(
        await driver.page.evaluate('[...document.links].map((a) => a.hash).filter((to) => !/[?&]at=/.test(to))'),
      ).toEqual([]);
    }
    await shows('.name', ['main.c', 'stamp']);
  });

  test('the keyboard changes the point in place, to any that the commands take', async () => {
    await open('file/src/main.c?view=blame&rev=1.3');
    await enterPoint('V1');
    await shows('.blame .line', ['one']);
    for (const [point, lines] of [
      ['2000-01-01 00:00:00 UTC', ['one', 'two']],
      ['FIX@2003', ['one', 'fixed']],
      ['1.3~1', ['one', 'two']],
      ['FIX~', ['one']],
    ]) {
      await driver.page.evaluate('document.activeElement.select()');
      await driver.page.keyboard.type(`${point}\n`);
      await shows('.blame .line', lines);
    }
    await driver.page.select('.point-bar select', 'FIX');
    await shows('.blame .line', ['one', 'fixed']);
    await open('file/src/new.c?view=text&at=V2', '.notice');
    await shows('.notice', ['This file is not there at V2. Its last text is revision 1.1.']);
    await enterPoint('V9');
    await shows('.notice', ['V9 is not a tag, a branch, a commit or a date']);
  });

  test("a revision's number travels on as its commit, and a word that is read as a date is said to be", async () => {
    const [{ id }] = JSON.parse(sandbox.ok('rcs timeline --json --author=bo p'));
    await open('file/src/main.c?view=text&at=1.2');
    await poll(hash).toBe(`#/file/src/main.c?at=${id}&view=text&rev=1.2`);
    await click('Files', 'header');
    await shows('.name', ['main.c', 'stamp']);
    await open('compare?from=may&to=V2', '.notice');
    await shows('.notice', ['no tag or branch here is named may, so it is read as a date']);
  });

  test('a release has its date, its commits, its files and its download', async () => {
    await load();
    await click('V2', '.summaries');
    await shows('dd', [
      expect.stringContaining('2002-01-01 00:00:00 UTC'),
      '34 files',
      expect.stringMatching(/^the trunk, at Renumber/),
      'tag V1',
    ]);
    await shows('.subject', ['Renumber', 'Document', 'Count on']);
    await shows('.name', ['doc', 'many', 'src', 'README']);
    await download('Download as zip', 'p-V2.zip');
    sandbox.ok(
      'TZ=UTC rcs snapshot -q --at=V2 --output=snapshot.zip p; unzip -Z -T downloads/p-V2.zip | tail -n +3 >listed',
    );
    expect(sandbox.read('listed')).toBe(sandbox.ok('unzip -Z -T snapshot.zip | tail -n +3'));
  });

  test('a branch shows where it forked, and its own commits', async () => {
    await open('tags');
    await shows('.two-lines .muted', [
      'branch · 34 files · forked from the trunk on 1999-01-01',
      'tag · 34 files',
      'tag · 34 files',
    ]);
    await click('FIX');
    await poll(() => texts('dd')).toContain('the trunk, at Start 1999-01-01 tag V1');
    await shows('.subject', ['Fix it']);
  });

  test('a comparison starts with commits and counts, and draws a diff when it is opened or scrolled to', async () => {
    await open('compare?at=V2', '.change');
    await shows('h2', ['3 commits in V2 and not in V1', '32 files +3002 −3000']);
    expect(await texts('.code')).toEqual([]);
    await driver.page.focus('[data-path="doc/guide"]');
    await driver.page.keyboard.press('Enter');
    await shows('.after .line', ['more']);
    await click('Open all');
    await poll(() => texts('.before .line')).toContain('100');
    expect((await texts('.undrawn')).length).toBeGreaterThan(25);
    await driver.page.focus('[data-path="src/main.c"]');
    await poll(() => texts('.after .line')).toContain('two');
    expect((await texts('.undrawn')).length).toBeGreaterThan(20);
  });

  test('a directory has a history, up to the point or whole', async () => {
    await open('tree/src?at=V2');
    await click('History');
    await shows('.subject', ['Renumber', 'Count on', 'Start']);
    await click('Also those that do not lead to V2');
    await shows('.subject', ['Grow', 'Fix it', 'Renumber', 'Count on', 'Start']);
  });

  test('Back gives the focus to the row that was left', async () => {
    await open('tree/src');
    for (const key of ['j', 'j', 'Enter']) await driver.page.keyboard.press(key);
    await shows('h1', ['p / src / new.c']);
    await driver.page.evaluate('history.back()');
    await poll(() => driver.page.evaluate('document.activeElement.textContent')).toBe('new.c');
  });

  test('Back tells links to one address apart', async () => {
    const links = '[...document.querySelectorAll(\'main a[href^="#/commit/"]\')]';
    await open('tree/many');
    await driver.page.evaluate(`${links}[5].focus()`);
    await driver.page.keyboard.press('Enter');
    await shows('header [aria-current] span', ['Timeline']);
    await driver.page.evaluate('history.back()');
    await poll(() => driver.page.evaluate(`${links}.indexOf(document.activeElement)`)).toBe(5);
  });

  test('a line in blame leads to its commit, with author and log', async () => {
    await open('file/src/main.c?view=blame&line=2');
    await driver.page.click('.marked .origin');
    await shows('h1, .card .message, .card .author', ['Count on', 'Two comes after one.', 'bo']);
    await shows('.after .line', ['two']);
  });
});

describe(`a damaged project's page in ${BROWSER}`, () => {
  if (lacks(BROWSER, findOnPath(BROWSER))) return void test.skip('needs the browser');
  const driver = new PageDriver(String.raw`
    mkdir p; cd p; echo 1 >a; echo 1 >b; ci -q -l -t-x -d1999-01-01 a b
    for n in 2 3; do echo $n >a; ci -q -l -d200$n-01-01 -m$n a; done
    sed -i 's/^@d1 1/@d9 1/' a,v; cd ..; rcs browse -q p 2>/dev/null`);

  test('a revision that has no commit stays the point', async () => {
    await driver.open('compare/a?at=1.1&from=1.3', 'main h1');
    expect(await driver.page.evaluate('location.hash')).toContain('at=1.1');
  });
});
