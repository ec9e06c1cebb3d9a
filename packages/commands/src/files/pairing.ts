import { SEPARATOR, separatorOf, splitName } from './paths.js';

export const DEFAULT_SUFFIXES = [',v', ''];

const IN_RCS_DIRECTORY = SEPARATOR === '/' ? /(?:^|\/)RCS\// : /(?:^|[/\\])RCS[/\\]/;

/** A working file and its RCS file, both named. */
export interface FilePair {
  /** The working file. */
  working: string;
  /** The RCS file. Without a directory, it is looked for in `RCS` first. */
  rcs: string;
}

/** The name of a working file or of an RCS file, from which the other is found; or both. */
export type FileName = string | FilePair;

/** The suffix by which a name is that of an RCS file; undefined if it is a working file's. */
export function rcsSuffix(name: string, suffixes: string[]): string | undefined {
  return suffixes.find((suffix) => (suffix === '' ? IN_RCS_DIRECTORY.test(name) : name.endsWith(suffix)));
}

/** The working file's name, without directories, for an RCS file's; undefined for any other name. */
export function workingBase(name: string, suffixes: string[]): string | undefined {
  const suffix = rcsSuffix(name, suffixes);
  if (suffix === undefined) return undefined;
  const [, base] = splitName(name);
  return base.slice(0, base.length - suffix.length);
}

/** Pairs the names on a command line: a working file and its RCS file, next to each other, make one pair. */
export function pairFileNames(names: string[], suffixes: string[] = DEFAULT_SUFFIXES): FileName[] {
  const belong = (working: string | undefined, rcs: string | undefined): boolean =>
    working !== undefined &&
    rcs !== undefined &&
    rcsSuffix(working, suffixes) === undefined &&
    workingBase(rcs, suffixes) === splitName(working)[1];
  const paired: FileName[] = [];
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    if (belong(name, names[index + 1])) paired.push({ working: name, rcs: names[++index]! });
    else if (belong(names[index + 1], name)) paired.push({ rcs: name, working: names[++index]! });
    else paired.push(name);
  }
  return paired;
}

/** The working file, and the places where its RCS file may be, in the order to try. */
export function candidates(file: FileName, suffixes: string[]): { working: string; places: string[] } {
  const working = typeof file === 'string' ? workingBase(file, suffixes) : file.working;
  if (working !== undefined) {
    const rcs = typeof file === 'string' ? file : file.rcs;
    return { working, places: splitName(rcs)[0] === '' ? [`RCS${SEPARATOR}${rcs}`, rcs] : [rcs] };
  }
  const [directory, base] = splitName(file as string);
  const places: string[] = [];
  for (const suffix of suffixes) {
    places.push(`${directory}RCS${separatorOf(directory)}${base}${suffix}`);
    if (suffix !== '') places.push(directory + base + suffix);
  }
  return { working: directory + base, places };
}
