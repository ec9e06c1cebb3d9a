// Names for the members of a zip that stay inside its directory and apart from each other, whichever program unpacks it.
import { encodeText, readableText } from '@commav/format-grammar';
import { directoriesOf, isGitDirectory } from '../paths.js';

/** `unzip` drops control characters and a version such as `;1`, and `bsdtar` composes accents. */
const asUnpacked = (name: string): string =>
  name
    .replace(/[\0-\x1f\x7f]/g, '')
    .replace(/;\d*$/, '')
    .normalize();

/** A name grows when it becomes UTF-8, and most file systems allow 255 bytes. */
function shortened(name: string): string {
  const characters = [...name];
  while (encodeText(characters.join('')).length > 240) characters.splice(characters.length >> 1, 1);
  return characters.join('');
}

/** APPNOTE 4.4.17 forbids a drive and backslashes, and Windows drops the dots and spaces at the end of a name. */
function allowedName(name: string, isAtTop: boolean): string {
  const decoded = readableText(encodeText(name));
  const plain = (decoded === name ? name : shortened(decoded)).replace(/[\\\0]/g, '_');
  const unpacked = asUnpacked(plain);
  const becomesSpecial = /^[. ]*$/.test(unpacked) || (isGitDirectory(unpacked) && !isGitDirectory(name));
  return becomesSpecial ? `_${plain}` : isAtTop && /^[a-z]:/i.test(unpacked) ? plain.replace(':', '_') : plain;
}

/** The member for each of these paths and their directories. Of two that would be alike, one that needs no change keeps its name. */
export function zipNames(paths: string[]): Map<string, string> {
  const entries = [...new Set(paths.flatMap((path) => [...directoriesOf(path), path]))].map((path) => {
    const cut = path.lastIndexOf('/');
    const [directory, name] = [path.slice(0, Math.max(cut, 0)), path.slice(cut + 1)];
    const allowed = allowedName(name, cut < 0);
    return { path, directory, allowed, isIntact: asUnpacked(allowed) === name };
  });
  const taken = new Set(entries.filter(({ isIntact }) => isIntact).map(({ path }) => `/${path}`));
  const members = new Map<string, string>();
  for (const { path, directory, allowed, isIntact } of entries) {
    const keyOf = (name: string): string => `${directory && '/'}${directory}/${asUnpacked(name)}`;
    let name = allowed;
    for (let count = 2; !isIntact && taken.has(keyOf(name)); count++) name = `${allowed}-${count}`;
    taken.add(keyOf(name));
    members.set(path, directory ? `${members.get(directory)}/${name}` : name);
  }
  return members;
}
