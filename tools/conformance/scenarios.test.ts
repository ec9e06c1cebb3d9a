import { afterAll, describe, expect, test } from 'vitest';
import { commandRows } from '../../apps/cli/src/catalog.js';
import { findGnuBin, lacks, OUR_BIN } from '../support/programs.js';
import { Player, readSuite, readTranscripts, suiteNames } from './scenario.js';

const player = new Player(OUR_BIN);
afterAll(() => player.close());

describe.each(suiteNames())('%s', (suite) => {
  const transcripts = readTranscripts(suite);
  test.each(readSuite(suite).map((scenario) => [scenario.name, scenario]))('%s', (name, scenario) => {
    expect(player.play(scenario)).toBe(transcripts.get(name));
  });
});

test('every classic option has a scenario', () => {
  const steps = suiteNames()
    .flatMap(readSuite)
    .flatMap((scenario) => scenario.steps);
  const missing = commandRows
    .filter((row) => row.executable ?? row.name === 'frob')
    .flatMap(({ executable = 'rcs', options }) =>
      options
        .flatMap((option) => [...(option.letter ?? '')])
        .filter((letter) => !steps.some((step) => new RegExp(`\\b${executable} (?:[^;|&]* )?'?-${letter}`).test(step)))
        .map((letter) => `${executable} -${letter}`),
    );
  expect(missing).toEqual([]);
});

const gnuBin = findGnuBin();
test.skipIf(lacks('GNU RCS', gnuBin))('the transcripts are what GNU RCS does', () => {
  const gnu = new Player(gnuBin);
  for (const suite of suiteNames()) {
    expect(readSuite(suite).map((scenario) => gnu.play(scenario))).toEqual([...readTranscripts(suite).values()]);
  }
  gnu.close();
});
