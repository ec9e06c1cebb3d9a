/** The output formats of `diff`, and `words`, which marks `[-old-]{+new+}` words in a unified layout. */
export type DiffFormat =
  'normal' | 'context' | 'unified' | 'ed' | 'forward-ed' | 'rcs' | 'side-by-side' | 'ifdef' | 'brief' | 'words';

/** A `RegExp`, or a matcher of your own that is given each line's bytes, without the newline. */
export type LinePattern = RegExp | { matches(line: Uint8Array): boolean };

/** What {@link formatDiff} counts as a difference, and how it shows one. */
export interface DiffOptions {
  /** Default: `normal`. */
  format?: DiffFormat | undefined;
  /** The names of the old and the new text. */
  labels?: readonly (Uint8Array | string)[] | undefined;
  /** Unchanged lines to show around each change. Default: 3. */
  context?: number | undefined;
  /** Head each group of changes with the nearest line above it that matches one of these. */
  headingPatterns?: readonly LinePattern[] | undefined;
  /** The macro that `ifdef` output tests. */
  macro?: Uint8Array | string | undefined;
  /** The width of `side-by-side` output. Default: 130. */
  width?: number | undefined;
  /** Where `side-by-side` output shows common lines. Default: `both`. */
  commonLines?: 'both' | 'left' | 'none' | undefined;
  /** Write tabs as spaces. */
  expandTabs?: boolean | undefined;
  /** Colour with terminal escape codes. */
  color?: boolean | undefined;
  /** Take upper and lower case ASCII letters as equal. */
  ignoreCase?: boolean | undefined;
  /** Ignore changes in the `amount` of white space, or `all` of it. */
  ignoreSpace?: 'amount' | 'all' | undefined;
  /** Ignore changes whose lines are all blank. */
  ignoreBlankLines?: boolean | undefined;
  /** Ignore changes whose lines all match one of these. */
  ignorePatterns?: readonly LinePattern[] | undefined;
  /** Drop a carriage return before each newline. */
  stripTrailingCr?: boolean | undefined;
  /** Compare line by line even if a text looks binary. */
  text?: boolean | undefined;
  /** Find a shortest diff however long it takes. */
  minimal?: boolean | undefined;
}
