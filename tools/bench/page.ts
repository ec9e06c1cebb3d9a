// How long the page of `rcs browse` takes to show its views, each from a fresh load in Chromium.
import fs from 'node:fs';
import { launchChromium } from '../support/browser.js';
import { NODE_BIN } from '../support/programs.js';
import { history, Writer } from './generate.js';
import { median, Stage } from './measure.js';
import type { Files } from './workload.js';

const VIEWS = {
  'the timeline': '',
  'a directory of 2,000 files': 'tree',
  '10,000 lines': 'file/ordinary?view=text',
  '100,000 lines': 'file/long?view=text',
  'their blame': 'file/long?view=blame',
  'their diff from 1.1': 'file/long?view=diff&from=1.1&layout=split',
};

/** Each revision has a log of its own, and so becomes a commit. */
function project(): Files {
  const writer = new Writer(6);
  const files: Files = { 'long,v': history(writer, writer.lines(100_000), { revisions: 100 }) };
  files['ordinary,v'] = history(writer, writer.lines(10_000), { revisions: 1 });
  for (let index = 0; index < 2000; index++) {
    const stored = history(writer, writer.lines(200), { revisions: 10 });
    files[`f${index}.c,v`] = stored.replaceAll('\nlog\n@', `\nlog\n@f${index}: `);
  }
  return files;
}

export async function timePage(report: (name: string, seconds: number) => void): Promise<void> {
  const stage = new Stage(project());
  const file = stage.sandbox.path('history.html');
  const seconds = stage.time('rcs browse -q', NODE_BIN);
  const [page, archives] = [fs.statSync(file).size, stage.inputBytes].map((size) => (size / 2 ** 20).toFixed(1));
  report(`writing it: ${page} MiB, from ${archives} MiB`, seconds);
  const browser = await launchChromium();
  for (const [name, view] of Object.entries(VIEWS)) {
    const times: number[] = [];
    while (times.length < 5) {
      const tab = await browser.newPage();
      // By the page's own clock, which starts with the navigation, to the frame after the first row.
      await tab.addInitScript(`window.shown = new Promise(function look(done) {
        requestAnimationFrame(() => document.querySelector('.row') ? setTimeout(() => done(performance.now())) : look(done));
      })`);
      await tab.goto(`file://${file}#/${view}`);
      times.push(Number(await tab.evaluate('window.shown')) / 1000);
      await tab.close();
    }
    report(`showing ${name}`, median(times));
  }
  await browser.close();
  stage.sandbox.remove();
}
