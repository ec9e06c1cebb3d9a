/*
 * The `commitid` of a save. A revision's date has only whole seconds, so the id also says which of two saves came first:
 * it is `C`, and then in hexadecimal the milliseconds since 1970, a count within that millisecond, and random digits.
 * Histories hold these ids, so the layout must never change. An older kind has only sixteen random digits.
 */
const [TIME_DIGITS, COUNT_DIGITS, RANDOM_BYTES] = [11, 3, 5];

const latest = { time: 0, count: 0 };

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');

/** It goes by the real clock, whatever date the revisions are given. */
export function newSaveId(): string {
  const time = Date.now();
  Object.assign(latest, { time, count: time === latest.time ? latest.count + 1 : 0 });
  const random = Array.from(crypto.getRandomValues(new Uint8Array(RANDOM_BYTES)), (byte) => hex(byte, 2));
  return `C${hex(time, TIME_DIGITS)}${hex(latest.count % 16 ** COUNT_DIGITS, COUNT_DIGITS)}${random.join('')}`;
}

/** Either kind. */
export function isSaveId(commitId = ''): boolean {
  return /^C[\dA-F]{16}(?:[\dA-F]{8})?$/.test(commitId);
}

/** Sorts as the saves were made. It is empty for an id that holds no time. */
export function orderOfSave(commitId = ''): string {
  return /^C[\dA-F]{24}$/.test(commitId) ? commitId : '';
}

export function compareOrders(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1;
}

export function timeOfSave(commitId: string | undefined): Date | undefined {
  const order = orderOfSave(commitId);
  return order ? new Date(parseInt(order.slice(1, 1 + TIME_DIGITS), 16)) : undefined;
}
