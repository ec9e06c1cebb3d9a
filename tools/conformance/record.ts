// Records what GNU RCS does in each scenario: npm run record
import { writeFileSync } from 'node:fs';
import { requireGnuBin } from '../support/programs.js';
import { Player, readSuite, suiteNames, transcriptPath } from './scenario.js';

const player = new Player(requireGnuBin());
for (const suite of suiteNames()) {
  const scenarios = readSuite(suite);
  writeFileSync(transcriptPath(suite), scenarios.map((scenario) => player.play(scenario)).join(''));
  console.log(`${suite}: ${scenarios.length} scenarios`);
}
player.close();
