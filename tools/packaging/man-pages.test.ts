import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { manPage, paragraphs } from '../build/man-page.js';
import { findOnPath, lacks, ROOT } from '../support/programs.js';

const PAGES = [
  ...Object.keys(manifest.bin).map((name) => `apps/cli/dist/man/${name}.1`),
  'apps/ident/dist/man/ident.1',
];

describe.skipIf(lacks('mandoc', findOnPath('mandoc')))('mandoc', () => {
  test.each(PAGES)('finds no fault in %s', (page) => {
    const result = spawnSync('mandoc', ['-Tlint', '-Wstyle', path.join(ROOT, page)], { encoding: 'utf8' });
    expect(result).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });

  test('shows every word of a long paragraph, also those that look like requests', () => {
    const text = ".rcsignore 'quoted' ".repeat(20).trim();
    const input = manPage('x', 'Do it.', '1', { DESCRIPTION: paragraphs([text]) });
    const { stdout } = spawnSync('mandoc', ['-Tascii'], { input, encoding: 'utf8' });
    expect(stdout.replace(/\s+/g, ' ')).toContain(text);
  });
});
