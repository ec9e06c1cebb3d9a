// Puts a page together. The page's own code is in page/, and comes here as text when the CLI is built.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { OutlineFile } from '@commav/commands/internal';
import { blockId, INDEX_ID, type Index, type PackedFile } from './data.js';

declare const PAGE_SCRIPT: string;
declare const PAGE_STYLE: string;

export interface PageContent extends Omit<Index, 'files'> {
  files: (OutlineFile & { bytes: Uint8Array | undefined })[];
}

const OPENING = '<!doctype html>\n<!-- Written by "rcs browse" of commav, which may replace it. -->\n';
const CLOSING = '</body></html>\n';
const BLOCK_SIZE = 1 << 19;

export function isPage(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, OPENING.length)).toString() === OPENING;
}

/** Base64 has no character that could end the element, and no other trace of the users' files is in the markup. */
function dataElement(id: string, bytes: Uint8Array): string {
  return `<script type="application/gzip" id="${id}">${gzipSync(bytes).toString('base64')}</script>\n`;
}

function packed(files: PageContent['files']): { stored: PackedFile[]; blocks: Uint8Array[][] } {
  const blocks: Uint8Array[][] = [];
  let offset = Infinity;
  const stored = files.map(({ bytes, ...file }): PackedFile => {
    // Where the project lies on disk is nothing for the page's readers.
    const facts = { ...file, rcsFile: file.keywordPath };
    if (!bytes) return { ...facts, place: undefined };
    if (offset + bytes.length > BLOCK_SIZE) {
      blocks.push([]);
      offset = 0;
    }
    blocks.at(-1)!.push(bytes);
    offset += bytes.length;
    return { ...facts, place: [blocks.length - 1, offset - bytes.length, bytes.length] };
  });
  return { stored, blocks };
}

export function makePage({ files, ...rest }: PageContent): Uint8Array {
  const { stored, blocks } = packed(files);
  const index: Index = { ...rest, files: stored };
  const only = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${only(PAGE_SCRIPT)}; style-src ${only(PAGE_STYLE)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const parts = [
    `${OPENING}<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>History</title><style>${PAGE_STYLE}</style></head>
<body><div id="app"></div><noscript>This page works out its history with JavaScript, which is switched off.</noscript>\n`,
    dataElement(INDEX_ID, Buffer.from(JSON.stringify(index))),
    // Before the blocks, so that the first view need not wait for them.
    `<script>${PAGE_SCRIPT}</script>\n`,
    // The largest first, since they take the longest to show.
    ...blocks
      .map((block, number) => dataElement(blockId(number), Buffer.concat(block)))
      .sort((a, b) => b.length - a.length),
    CLOSING,
  ];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}
