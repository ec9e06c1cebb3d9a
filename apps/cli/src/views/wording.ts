import { formatDate } from '@commav/datetime';

/** As in `2020-01-31 23:59:59`, in local time unless `-z` has named a zone. */
export function localTime(date: Date, zone: string | undefined): string {
  return formatDate(date, zone || 'LT').replace(/(?<=:\d\d)[+-].*/, '');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
