import { blockId, INDEX_ID, type Index, type PackedFile } from '../../data.js';

const MOST_KEPT_BLOCKS = 8;
const blocks = new Map<number, Promise<Uint8Array>>();

/** A large page is still being read when its first view shows. An element is whole once anything follows it. */
function arrivalOf(id: string): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look(): void {
      if (document.readyState === 'loading' && !document.getElementById(id)?.nextSibling) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document.body, { childList: true });
    document.addEventListener('DOMContentLoaded', look);
    look();
  });
}

/** By way of a Blob or a Response, each piece would wait its turn behind the reading of the page. */
async function gunzip(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const source = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(packed);
      controller.close();
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  const pieces: Uint8Array[] = [];
  for (let step = await reader.read(); !step.done; step = await reader.read()) pieces.push(step.value);
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

async function unpack(id: string): Promise<Uint8Array> {
  await arrivalOf(id);
  try {
    const binary = atob(document.getElementById(id)!.textContent);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    return await gunzip(bytes);
  } catch (cause) {
    throw new Error('This part of the page is missing or spoilt. It may have been cut short on its way.', { cause });
  }
}

export async function readIndex(): Promise<Index> {
  return JSON.parse(new TextDecoder().decode(await unpack(INDEX_ID))) as Index;
}

export async function readArchive({ place }: PackedFile): Promise<Uint8Array> {
  if (!place) throw new Error('This file could not be read when the page was made.');
  const [block, offset, length] = place;
  if (!blocks.has(block)) blocks.set(block, unpack(blockId(block)));
  const bytes = blocks.get(block)!;
  if (blocks.size > MOST_KEPT_BLOCKS) blocks.delete(blocks.keys().next().value!);
  return (await bytes).subarray(offset, offset + length);
}
