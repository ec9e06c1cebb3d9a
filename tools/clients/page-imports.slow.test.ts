// The page of a repository in which the real cvs has imported twice, and has added files on a branch.
import { describe, expect, test } from 'vitest';
import { CVS_WITH_IMPORTS } from '../support/cvs-imports.js';
import { findOnPath, lacks } from '../support/programs.js';
import { BROWSER, PageDriver } from './page-driver.js';

describe(`the page of a CVS repository in ${BROWSER}`, () => {
  const needs = [BROWSER, 'cvs', 'faketime'];
  if (
    lacks(
      needs.join(', '),
      needs.every((name) => findOnPath(name)),
    )
  ) {
    return void test.skip('needs the browser and cvs');
  }
  const driver = new PageDriver(`${CVS_WITH_IMPORTS}; rcs browse -q root/m`);
  const { poll, texts, shows, click, open } = driver;

  test('a file that is not at the tip is labelled truly, and opens at its last text', async () => {
    await open('tree?removed=1');
    await shows('.entry', ['lib', 'briefremoved', 'own', 'sideonly on a branch']);
    await click('side');
    await shows('.line', ['final']);
    await shows('.notice', ['This file is not there at HEAD. This is its last text. It is on the branch SIDE.']);
    await open('file/brief?view=text');
    await shows('.line', ['final']);
    await open('file/lib/dropped?view=text');
    await poll(() => texts('.line')).toContain('vendor');
  });

  test.each(['view=text&at=V1', 'at=V1'])('with %s, an absent file links to its last text', async (query) => {
    await open(`file/lib/dropped?${query}`, '.notice');
    await click('revision 1.1.1.2', '.notice');
    await poll(() => texts('.line')).toContain('vendor');
    await shows('.notice', ['This file is not there at V1. This is its last text. It is on the branch SUPPLIER.']);
  });

  test("an import's tag lists only the vendor's commits", async () => {
    await open('release?at=R1', '.subject');
    await shows('.subject', ['First import']);
  });

  test('an address shows what is there, whether it names a file, a directory or a bare id', async () => {
    await open('tree/own', '.lanes');
    await open('file/lib', '.entry');
    await shows('.name', ['edited', 'kept']);
    const [{ id }] = JSON.parse(driver.sandbox.ok('rcs timeline --json --grep=Local root/m'));
    await open(id.toUpperCase(), '.card');
    await shows('.card h1', ['Local change']);
  });

  test('where a view has no search field, the key / opens the search', async () => {
    await open('file/own');
    await driver.page.keyboard.press('/');
    await poll(() => driver.page.evaluate('document.activeElement.ariaLabel')).toBe('Text to find');
  });

  test("a file's alike problems are summed up, and a log in another encoding is none", async () => {
    const { sandbox, page } = driver;
    sandbox.ok(String.raw`mkdir odd; cd odd; echo x >f; ci -q -t-x -m"$(printf 'caf\351')" f
      sed -i 's/^symbols;/symbols A:1.7 B:1.7 C:1.7 D:1.7 E:1.7;/' f,v; rcs browse -q`);
    await page.goto(`file://${sandbox.path('odd/history.html')}#/file/f`);
    await shows('.notice .message', [expect.stringMatching(/^symbol A names 1.7[^\n]*5 in all[^\n]*$/)]);
    await driver.load();
  });

  test('the first local change is compared with the latest import', async () => {
    await open('file/lib/edited?view=diff&rev=1.2');
    await shows('.row.after .line, .row.before .line', ['local']);
    await open('file/lib/edited');
    // The other counts are those of `rlog`, which include the line of `$Id$`.
    await shows('.row .counts', ['+2 −1', '+1 −0', '+3 −0', '+5 −0']);
  });

  test.each([
    ['lib/edited', 'vendor', 'Second import'],
    ['lib/edited', 'last', 'First import'],
    ['lib/edited', 'local', 'Local change'],
    ['own', 'more', 'Local change'],
  ])('in the blame of %s, the line "%s" leads to itself in the commit "%s"', async (path, line, log) => {
    await open(`file/${path}?view=blame`, '.blame .line');
    const place = (await texts('.blame .line')).indexOf(line);
    await driver.page.evaluate(`document.querySelectorAll('.blame .origin')[${place}].click()`);
    await shows('.card h1', [log]);
    await click('Show it in the change');
    await shows('.row.after.marked .line', [line]);
  });
});
