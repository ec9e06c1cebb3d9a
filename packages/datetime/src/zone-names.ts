/** Hours east of UTC. Where an abbreviation has several meanings, the one RCS gives it comes first. */
const NAMES_BY_OFFSET: [number, string][] = [
  [-10, 'hst hast'],
  [-9, 'akst hadt hdt'],
  [-8, 'pst akdt'],
  [-7, 'mst pdt'],
  [-6, 'cst mdt'],
  [-5, 'est cdt'],
  [-4, 'ast edt'],
  [-3.5, 'nst'],
  [-3, 'adt art brt'],
  [-2.5, 'ndt'],
  [-2, 'brst'],
  [0, 'utc ut gmt cut wet z'],
  [1, 'cet met mez bst west wat'],
  [2, 'eet cest mest mesz sast cat'],
  [3, 'eest msk eat'],
  [4, 'msd'],
  [5, 'pkt'],
  [5.5, 'ist'],
  [5.75, 'npt'],
  [7, 'ict wib'],
  [8, 'awst hkt sgt pht'],
  [9, 'jst kst'],
  [9.5, 'acst'],
  [10, 'aest jdt kdt'],
  [10.5, 'acdt'],
  [11, 'aedt'],
  [12, 'nzst'],
  [13, 'nzdt'],
];

/** Seconds east of UTC for a zone abbreviation in any case. */
export function abbreviationOffset(name: string): number | undefined {
  const lowerCase = name.toLowerCase();
  const row = NAMES_BY_OFFSET.find(([, names]) => names.split(' ').includes(lowerCase));
  return row && row[0] * 3600;
}
