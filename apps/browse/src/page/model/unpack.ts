import { blockId, INDEX_ID, type Index, type StoredFile } from '../../data.js';

const MOST_KEPT_BLOCKS = 8;
const blocks = new Map<number, Promise<Uint8Array>>();
const isParsed = new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));

async function unpack(id: string): Promise<Uint8Array> {
  try {
    const binary = atob(document.getElementById(id)!.textContent);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch (cause) {
    throw new Error('This part of the page is missing or spoilt. It may have been cut short on its way.', { cause });
  }
}

export async function readIndex(): Promise<Index> {
  return JSON.parse(new TextDecoder().decode(await unpack(INDEX_ID))) as Index;
}

export async function readArchive({ place }: StoredFile): Promise<Uint8Array> {
  if (!place) throw new Error('This file could not be read when the page was made.');
  const [block, offset, length] = place;
  await isParsed;
  if (!blocks.has(block)) blocks.set(block, unpack(blockId(block)));
  const bytes = blocks.get(block)!;
  if (blocks.size > MOST_KEPT_BLOCKS) blocks.delete(blocks.keys().next().value!);
  return (await bytes).subarray(offset, offset + length);
}
