// Which of the CLI's modules share a bundle.

/**
 * Each bundle holds its own copy of the library code that it needs, which makes it quick to start and the package large.
 * The modules of one row need nearly the same code, so sharing a bundle costs their start nothing measurable.
 * A call that names none of a row's modules, as through an alias, gets the bytecode of the last one, if the warm-up runs that.
 */
const SHARED_BUNDLES: string[][] = [
  ['join', 'revert', 'switch', 'update'],
  ['tag', 'branch', 'freeze'],
  ['timeline', 'show'],
  ['snapshot', 'cat'],
  ['grep', 'blame'],
  ['tags', 'resolve', 'complete-points'],
  ['frob', 'without-subcommand'],
];

/** The name of the bundle in `dist/lib` that holds a module. A shared bundle exports each module under the module's name. */
export function sharedBundleOf(module: string): string | undefined {
  return SHARED_BUNDLES.find((modules) => modules.includes(module))?.join('+');
}
