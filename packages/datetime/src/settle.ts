// Brings the parts that were scanned into the few shapes from which a moment is computed.
import { settleNumbers } from './day.js';
import { refuseGuesses } from './guesses.js';
import { unknown, type Reading } from './reading.js';
import { amountsIn } from './relative.js';
import { hasPart, type Parts } from './scan.js';

/** Afterwards there are no `numbers`, a quarter has its first `month`, and `unit` is set if a distance means a period. */
export function settle(parts: Parts, reading: Reading): Parts {
  const { numbers, quarter, edge, unit, dayPart, hour, back, ahead = back } = parts;
  const isAlone = !hasPart(parts, edge || dayPart ? /^(?!edge|dayP|zone|offset|earlier|later)/ : /^(?!earlier|later)/);
  const hasTime = (edge ?? quarter ?? unit) && hour;
  const hasDay = quarter && hasPart(parts, /month|day|week|ordinal|numbers/);
  if (isAlone || hasTime || hasDay || (unit && parts.near && ahead)) throw unknown(reading);
  refuseGuesses(parts, reading);
  if (numbers) Object.assign(parts, settleNumbers(numbers, reading));
  if (quarter) parts.month = `${3 * parseInt(quarter) - 2 || ' fi se th fo'.indexOf(quarter.slice(0, 2))}`;
  if (ahead && !hour && !dayPart && (edge || reading.wholePeriod || ahead === 'quarter')) {
    parts.unit ??= amountsIn(ahead).at(-1)![2];
  }
  return parts;
}
