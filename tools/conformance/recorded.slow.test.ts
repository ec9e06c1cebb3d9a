// The transcripts that `npm run record` wrote must be up to date. This says nothing of our own build.
import { expect, onTestFinished, test } from 'vitest';
import { findGnuBin, lacks } from '../support/programs.js';
import { Player, readSuite, readTranscripts, suiteNames } from './scenario.js';

const gnuBin = findGnuBin();

test.skipIf(lacks('GNU RCS', gnuBin))('the transcripts are what GNU RCS does', () => {
  const gnu = new Player(gnuBin);
  onTestFinished(() => gnu.close());
  for (const suite of suiteNames()) {
    expect(readSuite(suite).map((scenario) => gnu.play(scenario))).toEqual([...readTranscripts(suite).values()]);
  }
});
