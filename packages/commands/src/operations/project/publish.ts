import { Context, type CommonOptions } from '../../archive/context.js';
import { confirmPrivate } from '../../archive/privacy.js';
import { FUNCTION, requireType, STRING } from '../../base/option-types.js';
import { areOpenToAll } from '../../files/readers.js';

/** A file made from histories, such as a report. */
export interface Publication {
  /** Its content. */
  bytes: Uint8Array;
  /** The files that it gives away. */
  sources: string[];
}

/** The options of {@link publishFile}. */
export interface PublishOptions extends CommonOptions {
  /** Whether an existing file is an earlier edition, and so may be replaced. */
  isEarlierEdition(bytes: Uint8Array): boolean;
  /** Makes the content. It is called once the name is known to be free for it. */
  make(): Publication | Promise<Publication>;
}

/**
 * Writes a generated file in one step, replacing only an empty file or an earlier edition. It is private to the user
 * unless all of its sources are open to everyone, or there are no modes to make it so, as on Windows.
 *
 * @throws {@link RcsError}
 */
export async function publishFile(file: string, options: PublishOptions): Promise<{ isPrivate: boolean }> {
  const context = new Context(options);
  const { isEarlierEdition, make } = options;
  requireType('the file', file, STRING);
  requireType('the option isEarlierEdition', isEarlierEdition, FUNCTION);
  requireType('the option make', make, FUNCTION);
  context.changes.requirePublishable(file, isEarlierEdition);
  const { bytes, sources } = await make();
  await context.checkpoint();
  const isOpen = areOpenToAll(context.fs, sources, file);
  context.changes.publish(file, { bytes, isOpen }, isEarlierEdition);
  return { isPrivate: !isOpen && confirmPrivate(context, file) };
}
