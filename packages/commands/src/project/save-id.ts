/*
 * The `commitid` of a save. A revision's date has only whole seconds, so the id also says which of two saves came first:
 * it is `C`, and then in hexadecimal the milliseconds since 1970, a count within that millisecond, and random digits.
 * Histories hold these ids, so the layout must never change. An older kind has only sixteen random digits.
 */
const [TIME_DIGITS, COUNT_DIGITS, RANDOM_BYTES] = [11, 3, 5];

/** The time and the count of this process's last id, and the clock's reading for it. */
const latest = { clock: 0, order: 0n };

const hex = (value: number | bigint, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');

/** It goes by the real clock, whatever date the revisions are given. But it always sorts after the id `previous`. */
export function newSaveId(previous?: string): string {
  const clock = Date.now();
  const own = clock === latest.clock ? latest.order + 1n : BigInt(clock) * 16n ** BigInt(COUNT_DIGITS);
  Object.assign(latest, { clock, order: own });
  const least = BigInt(`0x0${orderOfSave(previous).slice(1, 1 + TIME_DIGITS + COUNT_DIGITS)}`) + 1n;
  const random = Array.from(crypto.getRandomValues(new Uint8Array(RANDOM_BYTES)), (byte) => hex(byte, 2));
  return `C${hex(own > least ? own : least, TIME_DIGITS + COUNT_DIGITS)}${random.join('')}`;
}

/** Either kind. */
export function isSaveId(commitId = ''): boolean {
  return /^C[\dA-F]{16}(?:[\dA-F]{8})?$/.test(commitId);
}

/** Sorts as the saves were made. It is empty for an id that holds no time, so within one second a `ci` comes before a save. */
export function orderOfSave(commitId = ''): string {
  return /^C[\dA-F]{24}$/.test(commitId) ? commitId : '';
}

export function compareOrders(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1;
}
