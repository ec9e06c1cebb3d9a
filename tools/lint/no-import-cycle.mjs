// An ESLint rule. Unlike those on npm it counts imports of types too, since they tangle a design just as much.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * @param {string} file
 * @param {string} specifier
 */
function resolve(file, specifier) {
  const source = path.resolve(path.dirname(file), specifier.replace(/\.js$/, '.ts'));
  return existsSync(`${source}x`) ? `${source}x` : source;
}

/** @param {string} file */
function importsOf(file) {
  const source = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return [...source.matchAll(/(?:from |import |import\()'(\.[^']*)'/g)].map((match) => resolve(file, match[1] ?? ''));
}

/**
 * The shortest chain of imports from one file to another.
 * @param {string} start
 * @param {string} goal
 */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCycle = {
  create({ filename, report }) {
    return {
      /** @param {import('eslint').Rule.Node & { source: { value?: unknown } }} node */
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
        const { value } = node.source;
        const chain =
          typeof value === 'string' && value.startsWith('.') && chainBetween(resolve(filename, value), filename);
        if (chain) report({ node, message: `Import cycle: ${chain.map((file) => path.basename(file)).join(' > ')}.` });
      },
    };
  },
};
