// A Stryker plugin that lets only every Nth mutant through. Plain JavaScript, because Stryker loads it in a process of its own.
import process from 'node:process';

const checker = {
  async init() {},
  /** @param {{ id: string }[]} mutants */
  async check(mutants) {
    const interval = Number(process.env.COMMAV_MUTANT_INTERVAL);
    // A compile error is the only verdict with which a checker can leave a mutant out.
    const leftOut = { status: 'compileError', reason: 'not in the sample' };
    return Object.fromEntries(mutants.map(({ id }) => [id, Number(id) % interval ? leftOut : { status: 'passed' }]));
  },
};

export const strykerPlugins = [{ kind: 'Checker', name: 'sample', factory: () => checker }];
