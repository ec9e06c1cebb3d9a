// Paths and ref names that Git will take, each different from all others.
import { encodeText } from '@commav/format-grammar';

/** Hands out slash-separated names so that none repeats and none is another's directory. */
export class NameSpace {
  private readonly taken = new Set<string>();
  private readonly directories = new Set<string>();

  /** `wanted` are all the names that will be asked for: their directories win, and no substitute takes their place. */
  constructor(private readonly wanted: Set<string>) {
    for (const name of wanted) {
      for (let slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
        this.directories.add(name.slice(0, slash));
      }
    }
  }

  claim(name: string): string {
    let free = name;
    for (
      let count = 2;
      this.taken.has(free) || this.directories.has(free) || (free !== name && this.wanted.has(free));
      count++
    ) {
      free = `${name}-${count}`;
    }
    this.taken.add(free);
    return free;
  }
}

/** What some file system takes for `.git`: any case, trailing dots or spaces, its short name, invisible characters. */
function isGitDirectory(component: string): boolean {
  const visible = component.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, '');
  return /(?:^|\\)(?:\.git|git~1)[. ]*(?:$|[:\\])/i.test(visible);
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
