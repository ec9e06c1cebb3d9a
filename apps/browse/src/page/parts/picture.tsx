import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { sizeOf } from '../format.js';

/** Only formats that can hold no script and no link. They are known by their first bytes, whatever the file's name. */
const SIGNATURES = { png: /^\x89PNG\r\n/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8[79]a[^]*\0/, webp: /^RIFF[^]{4}WEBP/ };

export function pictureFormat(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}

function dataAddress(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:image/${pictureFormat(bytes)};base64,${btoa(binary)}`;
}

export function Picture({ bytes, caption }: { bytes: Uint8Array; caption: string }): JSX.Element {
  const address = useMemo(() => pictureFormat(bytes) && dataAddress(bytes), [bytes]);
  const [facts, setFacts] = useState('');
  return (
    <figure>
      {address && (
        <img
          src={address}
          alt={caption}
          onLoad={({ currentTarget }) => setFacts(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)}
          onError={() => setFacts('the picture is damaged')}
        />
      )}
      <figcaption class="muted">
        {caption}: {bytes.length === 0 ? 'nothing' : `${sizeOf(bytes)}, ${address ? facts : 'no picture'}`}
      </figcaption>
    </figure>
  );
}
