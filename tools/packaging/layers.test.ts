import { ESLint } from 'eslint';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';

const eslint = new ESLint({
  cwd: ROOT,
  ruleFilter: ({ ruleId }) => ruleId === 'no-restricted-imports',
  overrideConfig: { languageOptions: { parserOptions: { project: false } } },
});

test.each([
  ['packages/format-grammar', '@commav/revnum', 0],
  ['packages/revnum', '@commav/format-grammar', 1],
  ['packages/keywords', 'node:fs', 1],
  ['packages/commands', 'yargs', 1],
  ['apps/ident', '@commav/commands', 1],
  ['packages/datetime', '../../revnum/src/index.js', 1],
])('the linter on %s importing %s', async (folder, specifier, errors) => {
  const [{ errorCount }] = await eslint.lintText(`import '${specifier}';`, {
    filePath: path.join(ROOT, folder, 'src/probe.ts'),
  });
  expect(errorCount).toBe(errors);
});
