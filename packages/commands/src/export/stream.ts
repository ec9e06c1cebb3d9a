import { parseZone } from '@commav/datetime';
import { encodeText } from '@commav/format-grammar';
import { joinBytes } from '../base/bytes.js';
import type { FileRevision } from './model.js';

/** Who a login is. */
export interface GitAuthor {
  /** The full name. */
  name: string;
  /** The mail address, without angle brackets. */
  email: string;
  /** The zone in which to show their dates. Default: UTC. */
  zone?: string | undefined;
}

export interface CommitRecord {
  ref: string;
  mark: number;
  time: number;
  revisions: FileRevision[];
  /** For a commit that the export makes up; others take author and log from their revisions. */
  message: string | undefined;
  parent: number | undefined;
  clearsTree: boolean;
}

const EXPORTER = 'commav';

function quotePath(path: string): string {
  return /[\n"\\]/.test(path) ? `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"` : path;
}

function withoutSyntax(text: string): string {
  return text.replace(/[\0-\x1f<>]/g, ' ').trim();
}

function offsetText(zone: string | undefined, time: number): string {
  const minutes = zone ? Math.round(parseZone(zone).offsetAt(new Date(time * 1000)) / 60) : 0;
  const size = Math.min(Math.abs(minutes), 14 * 60);
  return (minutes < 0 ? '-' : '+') + String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, '0');
}

/** Writes the commands of `git fast-import`. */
export class Stream {
  private marks = 0;

  constructor(private readonly authors: ReadonlyMap<string, GitAuthor> | undefined) {}

  nextMark(): number {
    return ++this.marks;
  }

  /** With this, a stream that stops before `end` makes the import fail. */
  start(): Uint8Array {
    return encodeText('feature done\n');
  }

  end(): Uint8Array {
    return encodeText('done\n');
  }

  /** What goes before a blob's bytes. */
  blobHeader(mark: number, length: number): Uint8Array {
    return encodeText(`blob\nmark :${mark}\ndata ${length}\n`);
  }

  reset(ref: string, mark: number): Uint8Array {
    return encodeText(`reset ${ref}\nfrom :${mark}\n\n`);
  }

  commit({ ref, mark, time, revisions, message, parent, clearsTree }: CommitRecord): Uint8Array {
    const identity = this.identity(message === undefined ? revisions[0]!.login : EXPORTER, time);
    const logs = message ?? [...new Set(revisions.map((revision) => revision.log))].join('\n');
    const text = encodeText(logs.replaceAll('\0', ''));
    const changes = revisions.map(({ file, blob, isExecutable }) =>
      blob === undefined
        ? `D ${quotePath(file.path)}\n`
        : `M ${isExecutable ? 100755 : 100644} :${blob} ${quotePath(file.path)}\n`,
    );
    return joinBytes([
      encodeText(`commit ${ref}\nmark :${mark}\nauthor ${identity}\ncommitter ${identity}\ndata ${text.length}\n`),
      text,
      encodeText(
        `\n${parent === undefined ? '' : `from :${parent}\n`}${clearsTree ? 'deleteall\n' : ''}${changes.join('')}\n`,
      ),
    ]);
  }

  private identity(login: string, time: number): string {
    const { name, email, zone } = this.authors?.get(login) ?? { name: login, email: login };
    return `${withoutSyntax(name) || 'unknown'} <${withoutSyntax(email)}> ${time} ${offsetText(zone, time)}`;
  }
}
