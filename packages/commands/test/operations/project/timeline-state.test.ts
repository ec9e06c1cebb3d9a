import { timelineState } from '@commav/commands';
import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';

const project = build((p) => {
  p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' })
    .commit('2020-02-01', 'Grow', { a: '2\n' })
    .tag('V1')
    .tag('PART', ['b']);
  p.branch('FIX').commit('2020-04-01', 'Fix', { a: 'fixed\n' });
  p.commit('2020-03-01', 'Drop', { b: removed });
});
const timeline = project.readTimeline();

function stateAt(point) {
  const { revisions, ...rest } = timelineState(timeline, point, { zone: 'UTC' });
  return { files: [...revisions].map(([file, revision]) => `${timeline.files[file].path} ${revision}`), ...rest };
}

test.each([
  ['HEAD', { files: ['a 1.2'] }],
  ['HEAD~2', { files: ['a 1.1', 'b 1.1'] }],
  ['PART', { files: ['b 1.1'], symbol: 'PART' }],
  ['FIX', { files: ['a 1.2.1.1', 'b 1.1'], symbol: 'FIX' }],
  ['FIX~1', { files: ['a 1.2', 'b 1.1'] }],
  ['FIX@2020-01', { files: ['b 1.1'], symbol: 'FIX', until: Date.parse('2020-01-31T23:59:59Z') / 1000 }],
  ['2020-02-01 00:00', { files: ['a 1.2', 'b 1.1'], until: Date.parse('2020-02-01Z') / 1000 }],
  ['2020-02~1', { files: ['a 1.1', 'b 1.1'] }],
  [project.idOf('Grow').slice(0, 6), { files: ['a 1.2', 'b 1.1'] }],
])('%s', (point, state) => expect(stateAt(point)).toEqual(state));

test.each([
  ['1.2', 'differs from file to file'],
  ['V1@2020', 'is a tag'],
  ['abcdef0123', 'is not a tag'],
])('%s is refused', (point, reason) => expect(() => stateAt(point)).toThrow(reason));
