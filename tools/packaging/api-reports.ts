// npm run api: brings the checked-in API reports up to date.
import { writeFileSync } from 'node:fs';
import { PACKAGES } from './packages.js';
import { apiReport, reportPath } from './public-api.js';

for (const directory of PACKAGES) writeFileSync(reportPath(directory), apiReport(directory));
