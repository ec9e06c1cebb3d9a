import { encodeText } from '@commav/format-grammar';

/** A file to pack. */
export const file = (path, more) => ({
  path,
  bytes: encodeText('text\n'),
  time: 0,
  isExecutable: false,
  isPrivate: false,
  ...more,
});
