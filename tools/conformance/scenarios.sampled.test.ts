import { afterAll, describe, expect, test } from 'vitest';
import { commandRows } from '../../apps/cli/src/catalog.js';
import { OUR_BIN } from '../support/programs.js';
import { someOf } from '../support/sample.js';
import { Player, readSuite, readTranscripts, suiteNames } from './scenario.js';
import { TINY_SIZES } from '../support/fast-path.js';
import { inProcessBin, RUNS_IN_PROCESS } from '../support/in-process/start.js';

const all = (scenarios) => scenarios;
const everyTenth = (scenarios) => scenarios.filter((_, index) => index % 10 === 0);

/** On the Node build, all run in process, with the fast path off and on. Every tenth also runs in real processes. */
const WAYS = RUNS_IN_PROCESS
  ? [
      ['in process', inProcessBin(), all],
      ['with the fast path for every file', inProcessBin({ longTextSizes: TINY_SIZES }), someOf],
      ['in real processes', OUR_BIN, (scenarios) => someOf(everyTenth(scenarios))],
    ]
  : [['in real processes', OUR_BIN, all]];

describe.each(WAYS)('%s', (_, bin, choose) => {
  const player = new Player(bin);
  afterAll(() => player.close());
  const scenarios = suiteNames().flatMap((suite) =>
    readSuite(suite).map((scenario) => [suite, scenario.name, scenario]),
  );
  test.each(choose(scenarios))('%s: %s', (suite, name, scenario) => {
    expect(player.play(scenario)).toBe(readTranscripts(suite).get(name));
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
