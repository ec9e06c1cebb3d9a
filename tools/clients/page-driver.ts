// The page of `rcs browse` in Chromium or, as a platform test, in Firefox, for the tests of one `describe`.
import fs from 'node:fs';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchEither } from '../support/browser.js';
import { inProcessBin } from '../support/in-process/start.js';
import { Sandbox } from '../support/sandbox.js';

export const BROWSER = process.env.COMMAV_PLATFORM === 'firefox' ? 'firefox-esr' : 'chromium';

/** Only a hang is to reach this limit, also while other platforms are being tested beside this one. */
const TIMEOUT = 120_000;

export class PageDriver {
  readonly sandbox = new Sandbox(inProcessBin());
  page!: Page;

  /** `setUp` is a script that writes `history.html`. */
  constructor(setUp: string) {
    const errors: unknown[] = [];
    let browser: Browser | undefined;
    beforeAll(async () => {
      this.sandbox.ok(`mkdir downloads\n${setUp}`);
      browser = await launchEither(BROWSER, this.sandbox.path('downloads'));
      this.page = await browser.newPage();
      this.page.setDefaultTimeout(TIMEOUT);
      this.page.on('pageerror', (error) => errors.push(error));
      await this.load('');
    });
    afterAll(async () => {
      await browser?.close();
      this.sandbox.remove();
    });
    afterEach(async () => {
      expect(errors).toEqual([]);
      expect(await this.page.evaluate('window.hacked')).toBeUndefined();
    });
  }

  poll = (read: () => unknown): ReturnType<typeof expect.poll> => expect.poll(read, { timeout: TIMEOUT });

  texts = (selector: string): Promise<unknown> =>
    this.page.evaluate(`[...document.querySelectorAll(${JSON.stringify(selector)})].map((each) => each.textContent)`);

  shows = (selector: string, expected: unknown): Promise<void> =>
    this.poll(() => this.texts(selector)).toEqual(expected);

  /** The first element with that text, within whatever a selector matches. */
  click = async (text: string, within = 'main'): Promise<void> =>
    (await this.page.waitForSelector(`${within} ::-p-text(${text})`))!.click();

  /** Goes to a view by way of an empty one, so that what is awaited cannot be left from the last. */
  open = async (view: string, awaited = '.row'): Promise<void> => {
    await this.page.evaluate("location.hash = '#/nowhere'");
    await this.page.waitForSelector('h1.empty');
    await this.page.evaluate(`location.hash = ${JSON.stringify(`#/${view}`)}`);
    await this.page.waitForSelector(awaited);
  };

  /** Loads the page anew, at a view or without one. */
  load = async (view?: string, awaited = '.row'): Promise<void> => {
    await this.page.goto('about:blank');
    await this.page.goto(`file://${this.sandbox.path('history.html')}${view === undefined ? '' : `#/${view}`}`);
    await this.page.waitForSelector(awaited);
  };

  download = async (button: string, file: string): Promise<void> => {
    const { sandbox, click, poll } = this;
    await click(button);
    const stem = file.split('.')[0]!;
    await poll(() => fs.readdirSync(sandbox.path('downloads')).filter((each) => each.startsWith(stem))).toEqual([file]);
    await poll(() => sandbox.read(`downloads/${file}`).length).toBeGreaterThan(0);
  };
}
