// Builds the part of the CLI that `rcs browse` alone loads, with the page's code inside it as text.
import path from 'node:path';
import { build, type Metafile } from 'esbuild';
import { BUNDLE, thirdPartyNotices } from './executables.js';

const SOURCE = path.join(import.meta.dirname, '../../apps/browse/src');

export async function buildBrowse(outfile: string): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    entryPoints: ['main.tsx', 'all.css'].map((name) => path.join(SOURCE, 'page', name)),
    tsconfig: path.join(SOURCE, 'page/tsconfig.json'),
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    outdir: 'page',
  });
  const [script, style] = ['.js', '.css'].map((ending) => outputFiles.find((file) => file.path.endsWith(ending))!.text);
  // A page is passed on by itself, so it carries its libraries' licences. A browser would drop a CR before hashing.
  // The start of an HTML comment occurs in a regular expression, where an escape means the same.
  const licensed = `/*\n${thirdPartyNotices([metafile])}*/\n${script}`
    .replaceAll('\r', '')
    .replaceAll('<!--', '\\x3C!--');
  if (/<\/script|<!--/i.test(licensed)) throw new Error("the page's script would end its element early");
  await build({
    ...BUNDLE,
    entryPoints: [path.join(SOURCE, 'index.ts')],
    outfile,
    define: { PAGE_SCRIPT: JSON.stringify(licensed), PAGE_STYLE: JSON.stringify(style) },
  });
  return metafile;
}
