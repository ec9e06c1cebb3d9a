/** Hours east of UTC, each followed by its names. An abbreviation with several meanings has the one that RCS gives it. */
const NAMES_BY_OFFSET =
  '-10 hst hast -9 akst hadt hdt -8 pst akdt -7 mst pdt -6 cst mdt -5 est cdt ' +
  '-4 ast edt -3.5 nst -3 adt art brt -2.5 ndt -2 brst 0 utc ut gmt cut wet z ' +
  '1 cet met mez bst west wat 2 eet cest mest mesz sast cat 3 eest msk eat 4 msd 5 pkt 5.5 ist ' +
  '5.75 npt 7 ict wib 8 awst hkt sgt pht 9 jst kst 9.5 acst 10 aest jdt kdt ' +
  '10.5 acdt 11 aedt 12 nzst 13 nzdt ';

const offsets = new Map<string, number>();

/** Seconds east of UTC for an abbreviation in lower case. */
export function abbreviationOffset(name: string): number | undefined {
  let hours = 0;
  for (const word of offsets.size > 0 ? [] : NAMES_BY_OFFSET.split(' ')) {
    if (word < 'a') hours = +word;
    else offsets.set(word, hours * 3600);
  }
  return offsets.get(name);
}

/** The abbreviations that include daylight saving already. */
export const SUMMER_NAME = /dt$|^(?:b|br|[cemw]e)s[tz]$|msd/;

/** North America's zones, with or without daylight saving as the date has it. */
export const REGIONS: Record<string, string> = { et: 'New_York', ct: 'Chicago', mt: 'Denver', pt: 'Los_Angeles' };

/** Abbreviations that are common for more than one offset. */
export const OTHER_MEANINGS: Record<string, string> = {
  // Any word may be looked up here, `constructor` too.
  __proto__: null as never,
  ast: '-04 +03',
  bst: '+01 +06',
  cst: '-06 +08',
  ist: '+05:30 +01 +02',
};
