import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OPTION_NAMES } from '../../packages/commands/src/base/option-names.js';
import { ROOT } from '../support/programs.js';

test('the library knows exactly the options that the types of its functions have', () => {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const entry = path.join(ROOT, 'packages/commands/src/index.ts');
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .flatMap((exported) => checker.getTypeOfSymbol(exported).getCallSignatures())
    .flatMap(({ parameters }) => parameters.map((parameter) => checker.getTypeOfSymbol(parameter).getNonNullableType()))
    .filter((type) => type.getProperty('onEvent'))
    .flatMap((type) => type.getProperties().map(({ name }) => name));
  expect([...OPTION_NAMES].sort().join(' ')).toBe([...new Set(names)].sort().join(' '));
});
