import { readableText } from '@commav/format-grammar';
import type { CvsKeywordOptions } from '@commav/keywords';
import { unlessUnreachable } from '../../base/error.js';
import type { FileSystem } from '../../files/file-system.js';
import { joinParts } from '../../files/paths.js';
import { namesIn, readIfPresent } from '../../files/read-file.js';

/** What CVS and CVSNT keep in `CVSROOT`. Anything else there is somebody's history. */
const ADMINISTRATIVE_FILES = new Set(
  (
    'checkoutlist commitinfo config cvsignore cvswrappers editinfo history loginfo modules notify options passwd ' +
    'postadmin postproxy posttag postwatch preproxy rcsinfo readers taginfo users val-tags verifymsg writers ' +
    'cvsrc historyinfo keywords modules2 postcommand postcommit postmodule precommand premodule shadow triggers'
  ).split(' '),
);

export function isAdministrative(name: string): boolean {
  return ADMINISTRATIVE_FILES.has(name.replace(/,v$/, ''));
}

export interface CvsRoot {
  /** The directories that lead to it. */
  parts: string[];
  /** Those lines of its `config` that concern keywords. */
  config: string;
  keywords: CvsKeywordOptions;
  usesArchiveLeader: boolean;
}

/** `tag` and `tagexpand` are how the BSDs' CVS spells the settings. */
function parseConfig(text: string, parts: string[]): CvsRoot {
  let config = '';
  function setting(names: string): string | undefined {
    const [line, value] = [...text.matchAll(new RegExp(`^(?:${names})=(.*)`, 'gm'))].at(-1) ?? [];
    if (line) config += `${line}\n`;
    return value?.trim();
  }
  const [name, meaning] = setting('LocalKeyword|tag')?.split('=') ?? [];
  const choice = setting('KeywordExpand|tagexpand') ?? '';
  const listed = choice.slice(1).split(',');
  const longest = setting('MaxCommentLeaderLength');
  const usesArchiveLeader = /^(?:yes|true|on|1)$/i.test(setting('UseArchiveCommentLeader') ?? '');
  return {
    parts,
    config,
    usesArchiveLeader,
    keywords: {
      local: name ? { name, meaning: meaning === 'Header' || meaning === 'CVSHeader' ? meaning : 'Id' } : undefined,
      only: choice.startsWith('i') ? listed : undefined,
      except: choice.startsWith('e') ? listed : undefined,
      longestLeader: longest === undefined ? undefined : /^\d+$/.test(longest) ? Number(longest) : Infinity,
    },
  };
}

/** Finds the CVS repository, if any, that a directory lies in. */
export class CvsRoots {
  private readonly known = new Map<string, CvsRoot | undefined>();

  constructor(private readonly fs: FileSystem) {}

  of(directories: string[]): CvsRoot | undefined {
    const key = directories.join('/');
    if (!this.known.has(key)) {
      this.known.set(
        key,
        this.at(directories) ?? (directories.length > 0 ? this.of(directories.slice(0, -1)) : undefined),
      );
    }
    return this.known.get(key);
  }

  private at(directories: string[]): CvsRoot | undefined {
    const inside = (...names: string[]): string => joinParts([...directories, 'CVSROOT', ...names]);
    if (!unlessUnreachable(() => namesIn(this.fs, inside()))?.some(isAdministrative)) return undefined;
    const texts = ['options', 'config'].map((name) =>
      readableText(readIfPresent(this.fs, inside(name))?.bytes ?? new Uint8Array()),
    );
    return parseConfig(texts.join('\n'), directories);
  }
}
