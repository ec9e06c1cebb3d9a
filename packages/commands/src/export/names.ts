// Paths and ref names that Git will take, each different from all others.
import { encodeText } from '@commav/format-grammar';
import type { Context } from '../archive/context.js';
import type { Plan, Ref } from '../project/model.js';
import { directoriesOf, isGitDirectory } from '../files/paths.js';

/** Hands out slash-separated names so that none repeats. A substitute is no other name, and no other's directory. */
export class NameSpace {
  private readonly taken = new Set<string>();
  readonly directories: Set<string>;

  /** `wanted` are all the names that will be asked for. */
  constructor(private readonly wanted: Set<string>) {
    this.directories = new Set([...wanted].flatMap(directoriesOf));
  }

  /** With `yieldsToDirectory`, a name that is another's directory is replaced too. */
  claim(name: string, yieldsToDirectory: boolean): string {
    const { taken, directories, wanted } = this;
    const isUsed = (each: string): boolean =>
      taken.has(each) ||
      (each === name ? yieldsToDirectory && directories.has(each) : directories.has(each) || wanted.has(each));
    let free = name;
    for (let count = 2; isUsed(free); count++) free = `${name}-${count}`;
    this.taken.add(free);
    return free;
  }
}

export function allowedPath(path: string): string {
  return path
    .split('/')
    .map((part) => (/^\.{0,2}$/.test(part) || isGitDirectory(part) ? `_${part.replaceAll('\\', '_')}` : part))
    .join('/');
}

export function allowedRefName(name: string): string {
  const allowed = name
    .replace(/[\0-\x20\x7f~^:?*[\\]|@(?=\{)|\.(?=\.)/g, '_')
    .split('/')
    .map((part) => part.replace(/^\.|\.(?=lock$|$)/g, '_') || '_')
    .map((part) => (encodeText(part).length > 200 ? [...part].slice(0, 48).join('').replace(/\.$/, '_') : part))
    .join('/');
  return /^(?:HEAD$|@$|-)/.test(allowed) ? `_${allowed}` : allowed;
}

export interface GitRef extends Ref {
  /** As in `refs/tags/V1`. */
  name: string;
}

/** A plan whose refs have their names in Git. */
export interface GitPlan extends Plan {
  refs: GitRef[];
}

export function nameRefs(refs: Ref[], mainBranch: string, context: Context): GitRef[] {
  const natural = refs.map(({ symbol }) => symbol ?? mainBranch);
  const main = allowedRefName(mainBranch);
  // Nothing may push the main branch aside by using its name as a directory.
  const allowed = refs.map(({ kind }, index) => {
    const name = allowedRefName(natural[index]!);
    return kind === 'tag' ? `tags/${name}` : `heads/${name.startsWith(`${main}/`) ? name.replaceAll('/', '_') : name}`;
  });
  const names = new NameSpace(new Set(allowed));
  return refs.map((ref, index) => {
    const full = names.claim(allowed[index]!, true);
    const name = full.slice(full.indexOf('/') + 1);
    if (name !== natural[index]) {
      const message = `${natural[index]} is exported as ${name}, since its name is taken or forbidden in Git`;
      context.warn(message, undefined, 'changed-for-output', { topic: 'ref renamed', subject: natural[index] });
    }
    return { ...ref, name: `refs/${full}` };
  });
}
