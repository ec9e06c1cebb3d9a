// Builds apps/ident, from its own directory.
import { writeFileSync } from 'node:fs';
import manifest from '../../apps/ident/package.json' with { type: 'json' };
import { identRow } from '../../apps/ident/src/table.js';
import { buildExecutables, thirdPartyNotices } from './executables.js';
import { manPage, optionList, paragraphs, synopsis } from './man-page.js';

const bundle = await buildExecutables({ ident: 'src/main.ts' });
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([bundle]));
writeFileSync(
  'dist/man/ident.1',
  manPage('ident', identRow.summary, manifest.version, {
    SYNOPSIS: [synopsis('ident', identRow.operands)],
    DESCRIPTION: paragraphs(identRow.details),
    OPTIONS: optionList(identRow),
  }),
);
