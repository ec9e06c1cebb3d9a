// What is mutated, and which tests are to notice it.
const SOURCE = 'packages/commands/src';

const OPERATIONS = 'changes find freeze grep read-timeline restore save save-selection snapshot status tags timeline';

/** Each group is one run of Stryker. */
export const GROUPS: Record<string, string[]> = {
  project: [`${SOURCE}/project/*.ts`],
  read: [`${SOURCE}/project/read/*.ts`],
  plan: [`${SOURCE}/project/plan/*.ts`],
  operations: OPERATIONS.split(' ').map((name) => `${SOURCE}/operations/${name}.ts`),
  // What `snapshot`, `save` and `restore` write with, and decide on permissions with, beyond the policy that all commands share.
  output: [
    'files/output/*',
    'files/readers',
    'files/changing/in-place',
    'archive/privacy',
    'archive/working-state',
  ].map((name) => `${SOURCE}/${name}.ts`),
};

/** The library's own tests of these modules. The laws, the model and the transcripts are too slow to run for each mutant. */
export const TESTS = [
  'project/**/*',
  `operations/{${OPERATIONS.replaceAll(' ', ',')}}`,
  'files/output/*',
  'files/readers',
  'files/changing/in-place',
  'archive/{privacy,working-state}',
].map((name) => `packages/commands/test/${name}.test.ts`);
