import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';
import { LIBRARIES } from './packages.js';
import { reportPath } from './public-api.js';

describe.each(LIBRARIES)('the README of %s', (directory) => {
  const readme = readFileSync(path.join(ROOT, directory, 'README.md'), 'utf8');
  const name = `@commav/${path.basename(directory)}`;

  test('begins with its install line', () => {
    expect(readme.split('\n').slice(0, 5)).toEqual([`# ${name}`, '', '```sh', `npm install ${name}`, '```']);
  });

  test('ends with a table of all its functions, classes and constants', () => {
    const table = /(?:^\|.*\n)*(?![^])/m.exec(readme)[0];
    const report = readFileSync(reportPath(directory), 'utf8');
    const exported = [...report.matchAll(/^(?:export )?(?:function|class|const) ([A-Za-z_]+?)(?:_2)?\b/gm)].map(
      ([, each]) => each,
    );
    expect(exported.length).toBeGreaterThan(5);
    expect(exported.filter((each) => !new RegExp(`\`${each}[\`(]`).test(table))).toEqual([]);
  });
});
