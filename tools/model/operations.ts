// What a user does, to both trees. To add an operation, write a function for it and list it in `operations`.
import fc from 'fast-check';
import { choices, ignoreTexts, paths, texts, type Operation } from './choices.js';
import * as files from './file-operations.js';
import { restore } from './restore-operation.js';
import { moveWithHistory, save, saveRollback, tag } from './save-operations.js';
import { byWeight, from } from './sequences.js';

export interface Rules {
  /** Several saves may fall into one second. */
  hasQuickSaves: boolean;
}

export function operations({ hasQuickSaves }: Rules): fc.Arbitrary<Operation> {
  const seconds = fc.constantFrom(...(hasQuickSaves ? [0, 0, 0, 1] : [1, 600, 86_400]));
  const what = fc.oneof(fc.constantFrom('all', 'tracked'), fc.array(choices, { minLength: 1, maxLength: 2 }));
  return byWeight([
    [4, from(files.write, paths, texts)],
    [4, from(files.edit, choices, texts)],
    [2, from(files.revert, choices)],
    [2, from(files.remove, choices)],
    [1, from(files.replaceByLink, choices)],
    [1, from(files.move, choices, paths)],
    [1, from(files.switchExecutable, choices)],
    [1, from(files.writeIgnoreFile, ignoreTexts)],
    [1, fc.constant(files.makeRcsDirectory)],
    [1, from(files.changeDirectory, choices)],
    [7, from(save, fc.record({ what, seconds, recordsRemovals: fc.boolean() }))],
    [1, from(saveRollback, choices, seconds)],
    [1, from(moveWithHistory, choices, paths, fc.boolean())],
    [1, fc.constant(tag)],
    [4, from(restore, choices, fc.option(choices, { nil: undefined, freq: 2 }), fc.boolean())],
  ]);
}

/** Every sequence starts so, which gives its first steps something to work on. */
export const OPENING = [
  files.write('a', 'one\n'),
  files.write('b', 'two\n'),
  files.write('sub/a', 'one\n'),
  files.write('sub/c', 'two\n'),
  save({ what: 'all', seconds: 1 }),
];
