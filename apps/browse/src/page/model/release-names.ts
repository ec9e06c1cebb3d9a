// What the name of a tag says. The history alone cannot tell a release from the mark at a fork, or from an experiment.

/** As in `REL_2_0_BASE`, `Root_of_FIX` and `FIX_merged`. */
const MARKS_A_BRANCH =
  /(?<![a-z])(?:base|bp|root|anchor|fork(?:ed)?|start|merged?|(?:branch|merge)[-_]?point)(?![a-z])/i;
/** As in `before_cleanup` and `EXP_1_0`, but not `V2_0_pre1`. */
const MARKS_OTHER_WORK =
  /^(?:before|after|pre|post|exp(?:erimental|eriment)?|te?mp|test|try|bug|nightly|daily|weekly)(?![a-z])/i;
/** As in `root-1_0` and `BUG_BUDDY_2_0`, but not `Root_of_V2_0`. */
const MAY_START_A_PRODUCT = /^(?!before|after|pre|post|merge|root[-_]of|nightly|daily|weekly)/i;
const SAYS_RELEASE = /(?<![a-z])(?:rel(?:ease)?(?![a-z])|(?:r|v|ver|version)[-_]?\d)/i;
const VERSION = /\d+(?:[-_.]\d+)*/;
const DATE = /^(?:19|20)\d\d[-_.]?\d\d[-_.]?\d\d/;

/** Whether it seems to name a step in someone's work, and so no release. */
export const isWorkMark = (name: string): boolean => MARKS_A_BRANCH.test(name) || MARKS_OTHER_WORK.test(name);

/** Whether it could be a product's name and version. Of what looks like a mark, `base-1_2` could, but `V2_BASE` and `bug_101` could not. */
export function mayNameProduct(name: string): boolean {
  if (!isWorkMark(name)) return versionOf(name).length > 0;
  return (
    versionOf(name).length > 1 && MAY_START_A_PRODUCT.test(name) && !MARKS_A_BRANCH.test(name.slice(name.search(/\d/)))
  );
}

/** As `REL_2` and `v2` do. */
export const saysRelease = (name: string): boolean => SAYS_RELEASE.test(name);

/** What stands before the number: `rel` for `REL_2_0`. A name without a number is in no series. */
export const seriesOf = (name: string): string | undefined => /^(\D*?)[-_.]*\d/.exec(name)?.[1]!.toLowerCase();

/** `[2, 0]` for `REL_2_0_RC1`. A date is no version. */
export function versionOf(name: string): number[] {
  const [number] = VERSION.exec(name) ?? [];
  return number === undefined || DATE.test(number) ? [] : number.split(/\D/).map(Number);
}

/** Negative if the first has the lower version. Zero if they are equal, or not of one series. */
export function compareVersions(name: string, other: string): number {
  const [own, others] = [versionOf(name), versionOf(other)];
  if (seriesOf(name) !== seriesOf(other) || own.length === 0 || others.length === 0) return 0;
  const fields = Array.from(
    { length: Math.max(own.length, others.length) },
    (_, at) => (own[at] ?? 0) - (others[at] ?? 0),
  );
  return fields.find((difference) => difference !== 0) ?? 0;
}

/** As `V1_0_1` is of `V1_0`. */
export const isPatchOf = (name: string, release: string): boolean =>
  name.startsWith(release) && !/\d/.test(name[release.length] ?? '0');
