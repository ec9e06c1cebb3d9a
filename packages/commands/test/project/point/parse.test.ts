import { expect, test } from 'vitest';
import { parsePoint } from '../../../src/project/point/parse.js';

/** The readings besides those as a plain symbol, each as its kind and its values. */
function otherReadings(text) {
  return parsePoint(text)
    .filter(({ kind, date }) => kind !== 'name' || date)
    .map(({ steps, kind, ...values }) => [kind, ...Object.values(values), `~${steps}`].join(' '));
}

test('a text is a symbol first, and then with each step taken off', () => {
  expect(parsePoint('V1~2^').slice(0, 3)).toEqual([
    { kind: 'name', name: 'V1~2^', steps: 0 },
    { kind: 'name', name: 'V1~2', steps: 1 },
    { kind: 'name', name: 'V1', steps: 3 },
  ]);
});

test.each([
  ['HEAD~12', ['main HEAD ~12']],
  ['trunk@2020~', ['name trunk 2020 ~1', 'main trunk 2020 ~1']],
  ['FIX@last week', ['name FIX last week ~0']],
  ['V1~rc', ['date V1~rc ~0']],
  ['feb2020~', ['commit feb2020 ~1', 'date feb2020 ~1']],
  ['FEB2020~', ['date FEB2020 ~1', 'commit feb2020 ~1']],
  [
    'unlabeled-1.1.2',
    ['commit unlabeled-1.1.2 ~0', 'revision unlabeled-1.1.2 unlabeled-1 ~0', 'date unlabeled-1.1.2 ~0'],
  ],
  ['1.2~1', ['revision 1.2~1 ~0']],
  ['12.', ['revision 12. ~0']],
  ['$', ['revision $ ~0']],
  ['1.2.1000.1', ['revision 1.2.1000.1 ~0']],
  ['FIX.12~10+', ['revision FIX.12~10+ FIX ~0', 'date FIX.12~10+ ~0']],
  ['FIX.1x', ['date FIX.1x ~0']],
  ['1 May.20', ['date 1 May.20 ~0']],
  ['1.12.2020', ['revision 1.12.2020 1 ~0', 'date 1.12.2020 ~0']],
])('%s', (text, readings) => expect(otherReadings(text)).toEqual(readings));
