// How long the page of `rcs browse` takes to show its views, each from a fresh load in Chromium, and for how long they block it.
import fs from 'node:fs';
import { launchChromium } from '../support/browser.js';
import { NODE_BIN } from '../support/programs.js';
import { history, Writer } from './generate.js';
import { median, Stage } from './measure.js';
import type { Files } from './workload.js';

const VIEWS = {
  'the overview': 'overview',
  'the timeline': 'timeline',
  'a release': 'release?at=TAG_9',
  'a comparison of 2,000 files': 'compare?from=TAG_0&to=TAG_9&open=all',
  'a search of all history': 'search?q=a',
  'a directory of 2,000 files': 'tree',
  '10,000 lines': 'file/ordinary?view=text',
  '100,000 lines': 'file/long?view=text',
  'the blame of 100,000 lines': 'file/long?view=blame',
  'a diff of 100,000 lines': 'file/long?view=diff&from=1.1&layout=split',
};

/** Each revision has a log of its own, and so becomes a commit. */
function project(): Files {
  const writer = new Writer(6);
  const files: Files = { 'long,v': history(writer, writer.lines(100_000), { revisions: 100 }) };
  files['ordinary,v'] = history(writer, writer.lines(10_000), { revisions: 1 });
  for (let index = 0; index < 2000; index++) {
    const stored = history(writer, writer.lines(200), { revisions: 10, symbols: 10 });
    files[`f${index}.c,v`] = stored.replaceAll('\nlog\n@', `\nlog\n@f${index}: `);
  }
  return files;
}

export async function timePage(report: (name: string, ...seconds: number[]) => void): Promise<void> {
  const stage = new Stage(project());
  const file = stage.sandbox.path('history.html');
  const seconds = stage.time('rcs browse -q', NODE_BIN);
  const [page, archives] = [fs.statSync(file).size, stage.inputBytes].map((size) => (size / 2 ** 20).toFixed(1));
  report(`writing a page of ${page} MiB from ${archives} MiB of histories`, seconds);
  const browser = await launchChromium();
  for (const [name, view] of Object.entries(VIEWS)) {
    const [times, blocks]: [number[], number[]] = [[], []];
    while (times.length < 5) {
      const tab = await browser.newPage();
      // By the page's own clock, which starts with the navigation, to the frame after the first row.
      await tab.addInitScript(`window.shown = new Promise(function look(done) {
        requestAnimationFrame(() => document.querySelector('.row, .change') ? setTimeout(() => done(performance.now())) : look(done));
      })`);
      // The longest time between two frames, until the page has been at rest for a second.
      await tab.addInitScript(`window.blocked = new Promise((done) => {
        let [longest, last, busy] = [0, 0, 0];
        requestAnimationFrame(function look() {
          const now = performance.now();
          longest = Math.max(longest, now - last);
          if (now - last > 50 || document.querySelector('.waiting')) busy = now;
          last = now;
          if (now - busy > 1000) done(longest);
          else requestAnimationFrame(look);
        });
      })`);
      await tab.goto(`file://${file}#/${view}`);
      times.push(Number(await tab.evaluate('window.shown')) / 1000);
      blocks.push(Number(await tab.evaluate('window.blocked')) / 1000);
      await tab.close();
    }
    report(`showing ${name}`, median(times), median(blocks));
  }
  await browser.close();
  stage.sandbox.remove();
}
