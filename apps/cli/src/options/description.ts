import { nodeFileSystem, type TextSource } from '@commav/commands';
import { encodeText } from '@commav/format-grammar';
import { systemReason } from '@commav/command-line';
import { FatalError } from '../terminal/errors.js';
import type { Option } from './table.js';

/** The content of a file named in an option, which may be a pipe. */
export function readOptionFile(file: string): Uint8Array {
  try {
    return nodeFileSystem.read(file, () => {}).bytes;
  } catch (error) {
    throw new FatalError(`${file}: ${systemReason(error)}`);
  }
}

/** `source` is undefined for a bare `-t`. A file is read once, and only if a description is needed. */
export function descriptionRows<S>(
  subject: string,
  set: (settings: S, source: TextSource | undefined) => void,
): Option<S>[] {
  function fromFile(file: string): () => Uint8Array {
    let content: Uint8Array | undefined;
    return () => (content ??= readOptionFile(file));
  }
  return [
    {
      letter: 't',
      long: 'description-file',
      value: '[FILE]',
      longNeedsValue: true,
      summary: `Take ${subject} from FILE; with -t-TEXT, from the argument.`,
      apply(settings, value, use) {
        if (value) use.define('-t option');
        const isText = value.startsWith('-') && !use.spelling.startsWith('--');
        set(settings, isText ? encodeText(value.slice(1)) : value ? fromFile(value) : undefined);
      },
    },
    {
      long: 'description',
      value: 'TEXT',
      summary: 'The same as -t-TEXT.',
      apply: (settings, value) => set(settings, encodeText(value)),
    },
  ];
}
