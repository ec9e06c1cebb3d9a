/** What is wrong with a selector or a range. */
export type SelectorErrorCode = 'improper-number' | 'undefined-symbol' | 'bad-range';

/** A revision selector or range that cannot be understood. */
export class SelectorError extends Error {
  /** Always `SelectorError`. */
  override readonly name = 'SelectorError';

  constructor(
    /** The kind of fault. */
    readonly code: SelectorErrorCode,
    message: string,
  ) {
    super(message);
  }
}
