import { DAY, SECOND } from './calendar.js';
import { DateError, requireType } from './error.js';
import { GNU_ZONE } from './gnu.js';
import { localZone } from './local-zone.js';
import { fixedZone, ianaZone, numericOffset, type Zone } from './offsets.js';
import { abbreviationOffset, OTHER_MEANINGS, REGIONS, SUMMER_NAME } from './zone-names.js';

export type { Zone };

export const UTC = fixedZone(0);

const padded = (shift: string): string => shift.replace(/^.(?=\d(?::?\d\d)?$)/, '$&0');

/** As in `CEST+0200`, which names one zone twice. */
function isOwnOffset(name: string, shift: string): boolean {
  const own = [abbreviationOffset(name), ...(OTHER_MEANINGS[name]?.split(' ').map(numericOffset) ?? [])];
  return own.includes(numericOffset(padded(shift)) ?? NaN);
}

/** As in `PST-0700`. GNU RCS adds the two, but the writer may have meant either alone. */
export function isShiftedName(text: string): boolean {
  const [, name, shift] = /^([a-z]+)([+-].*)/.exec(text) ?? [];
  return !!name && !!abbreviationOffset(name) && !isOwnOffset(name, shift!);
}

function fixedOffset(text: string, gnu: boolean | undefined): number | undefined {
  const [, name, daylight, shift] = /^([a-z]+?)(?:\s*(dst)|\s*([+-][\d:]+))?$/.exec(text) ?? [];
  if (!name) return numericOffset(text);
  if (shift && isOwnOffset(name, shift)) return numericOffset(padded(shift));
  const base = abbreviationOffset(name);
  const countsTwice = shift ? base : daylight && SUMMER_NAME.test(name);
  if (countsTwice && !(gnu && new RegExp(`^${GNU_ZONE}$`).test(name))) return undefined;
  // `GMT+1` is east of Greenwich. `EST+5` and the like belong in TZ, where the sign is the other way round.
  const extra = shift ? numericOffset(/^[gu]/.test(name) ? padded(shift) : shift) : daylight ? 3600 : 0;
  return base === undefined || extra === undefined ? undefined : base + extra;
}

export function findZone(text: string, gnu?: boolean): Zone | undefined {
  const name = text.toLowerCase();
  if (name === 'lt') return localZone();
  const offset = fixedOffset(name, gnu);
  if (offset !== undefined) return fixedZone(offset);
  return /^[ecmp]t$/.test(name) ? ianaZone(`America/${REGIONS[name]}`) : ianaZone(name);
}

/**
 * Reads a zone: `LT` for local time, an offset (`+05:30`, `-0800`, `GMT+1`), an abbreviation (`PST`, `MET DST`, `ET`)
 * or an IANA name (`Europe/Paris`). A name with an offset that is not its own, such as `PST-0700`, is refused.
 * With `gnu` the two are added, as GNU RCS does.
 *
 * @throws {@link DateError} with code `unknown-zone`
 */
export function parseZone(text: string, { gnu }: { gnu?: boolean | undefined } = {}): Zone {
  requireType(typeof text === 'string', 'the zone', 'a string', text);
  const zone = findZone(text.trim(), gnu);
  if (!zone) throw new DateError('unknown-zone', text);
  return zone;
}

export const toZone = (zone: string | Zone, gnu?: boolean): Zone =>
  (zone as Partial<Zone>).offsetAt ? (zone as Zone) : parseZone(zone as string, { gnu });

export const wallTimeIn = (zone: Zone, time: number): number => time + zone.offsetAt(new Date(time)) * SECOND;

/** When a zone's clocks show a wall time, the later first. Never, if they skip it. */
export function momentsIn(zone: Zone, wall: number): number[] {
  const [later, earlier] = [wall + DAY, wall - DAY].map((nearby) => wall - zone.offsetAt(new Date(nearby)) * SECOND);
  return (later === earlier ? [later!] : [later!, earlier!]).filter((time) => wallTimeIn(zone, time) === wall);
}
