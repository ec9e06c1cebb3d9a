// Builds apps/ident, from its own directory.
import { chmodSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import manifest from '../../apps/ident/package.json' with { type: 'json' };
import { identExamples, identRow } from '../../apps/ident/src/table.js';
import { BUNDLE, directBuiltins, emptyDist, thirdPartyNotices } from './executables.js';
import { manPage, optionList, paragraphs, synopsis, taggedList } from './man-page.js';
import { writeBuildStamp } from '../setup/build-stamp.mjs';

emptyDist();
const { metafile } = await build({
  ...BUNDLE,
  entryPoints: ['src/main.ts'],
  outfile: 'dist/bin/ident',
  banner: { js: '#!/usr/bin/env node' },
  plugins: [directBuiltins],
});
chmodSync('dist/bin/ident', 0o755);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([metafile!]));
writeFileSync(
  'dist/man/ident.1',
  manPage('ident', identRow.summary, manifest.version, {
    SYNOPSIS: [synopsis('ident', identRow.operands)],
    DESCRIPTION: paragraphs(identRow.details),
    OPTIONS: optionList(identRow),
    EXAMPLES: taggedList(identExamples),
  }),
);
writeBuildStamp();
