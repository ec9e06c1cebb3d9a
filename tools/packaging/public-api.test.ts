import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PACKAGES } from './packages.js';
import { apiReport, reportPath } from './public-api.js';

test.each(PACKAGES)('the API of %s is as recorded (npm run api), and all documented', (directory) => {
  const report = apiReport(directory);
  expect(report).toBe(readFileSync(reportPath(directory), 'utf8'));
  expect(report).not.toMatch(/\(undocumented\)|ae-forgotten-export/);
});
