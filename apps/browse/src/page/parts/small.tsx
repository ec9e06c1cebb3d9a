import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { counted } from '../format.js';
import { visible } from '../model/text.js';
import { href, refine, type Query } from '../route.js';

const ICONS = {
  branch:
    'M5 4.5v7M5 3a1.5 1.5 0 1 0 0 .01M5 13a1.5 1.5 0 1 0 0 .01M11.5 4.5a1.5 1.5 0 1 0 0 .01M11.5 6c0 3-6.5 2-6.5 5',
  tag: 'M2 2h5.5l6.5 6.5-5.5 5.5L2 7.5zM5.2 5.2h.01',
  lock: 'M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7',
  directory: 'M1.5 3h4.5l1.5 2h7v8.5h-13z',
  file: 'M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3',
  clock: 'M8 1.5a6.5 6.5 0 1 0 .01 0M8 4.5V8l2.5 1.5',
  compare: 'M2 5h11l-3-3M14 11H3l3 3',
  search: 'M7 2a5 5 0 1 0 .01 0M10.7 10.7l3.8 3.8',
  home: 'M2 7.5 8 2l6 5.5V14H9.8v-4H6.2v4H2z',
  chevron: 'M6 3.5 10.5 8 6 12.5',
  theme: 'M8 1.5a6.5 6.5 0 1 0 .01 0M8 1.5v13M8 4.5l3-2M8 8l5.5-3.5M8 11.5l6.5-4',
};

export function Icon({ name }: { name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

/** All of an author's work, whatever the point. */
export const authorHref = (author: string): string => href('timeline', '', { author, all: '1' });

/** With `most`, the rest are only counted, in a link to `allAt`. */
export function Labels({
  kind,
  names = [],
  most = Infinity,
  allAt,
}: {
  kind: 'branch' | 'tag' | 'lock';
  names?: string[] | undefined;
  most?: number;
  allAt?: string;
}): JSX.Element {
  const rest = names.slice(most);
  return (
    <>
      {names.slice(0, most).map((name) => (
        <a
          class={`label ${kind}`}
          title={`${kind}: ${name}`}
          href={kind === 'lock' ? undefined : href('release', '', { at: name })}
        >
          <Icon name={kind} />
          <span class="unseen">{kind} </span>
          <bdi>{visible(name)}</bdi>
        </a>
      ))}
      {rest.length > 0 && (
        <a class={`label more ${kind}`} href={allAt} title={rest.slice(0, 50).join(', ')}>
          +{rest.length}
        </a>
      )}
    </>
  );
}

export function Avatar({ login }: { login: string | undefined }): JSX.Element {
  const hue = [...(login ?? '')].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)! * 47) % 360, 0);
  return (
    <span class="avatar" aria-hidden="true" style={login ? { background: `hsl(${hue} 50% 30%)` } : {}}>
      {[...(login ?? '·')][0]?.toUpperCase()}
    </span>
  );
}

export function Notice({ isBad, children }: { isBad?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`notice ${isBad ? 'bad' : ''}`} role="note">
      {children}
    </div>
  );
}

export function LineCounts({ added, deleted }: { added: number; deleted: number }): JSX.Element {
  return (
    <span class="counts" title={`${counted(added, 'line')} added, ${deleted} deleted`}>
      <span class="plus">+{added}</span> <span class="minus">−{deleted}</span>
    </span>
  );
}

export function Choices({
  label,
  items,
}: {
  label: string;
  items: [text: string, target: string, isCurrent: boolean][];
}): JSX.Element {
  return (
    <nav class="choices" aria-label={label}>
      {items.map(([text, target, isCurrent]) => (
        <a href={target} aria-current={isCurrent ? 'page' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}

/** Each directory above leads to `page`. */
export function Breadcrumbs({
  heading,
  root,
  page = 'tree',
  path,
  query,
}: {
  heading?: string;
  root: string;
  page?: string;
  path: string;
  query?: Query;
}): JSX.Element {
  const names = [root, ...(path ? path.split('/') : [])];
  return (
    <h1 class="crumbs">
      {heading && `${heading} `}
      {names.slice(0, -1).map((name, depth) => (
        <>
          <a href={href(page, names.slice(1, depth + 1).join('/'), query)}>{visible(name)}</a>
          <span class="muted"> / </span>
        </>
      ))}
      {visible(names.at(-1)!)}
    </h1>
  );
}

/** Where there is no room, the directories give way and the file's name stays. */
export function Path({ path }: { path: string }): JSX.Element {
  const cut = path.lastIndexOf('/') + 1;
  return (
    <span class="path">
      <span class="directories">{visible(path.slice(0, cut))}</span>
      <span class="base">{visible(path.slice(cut))}</span>
    </span>
  );
}

/** A check box that is kept in the address. */
export function Toggle({
  field,
  isOn,
  isDefault = false,
  children,
}: {
  field: string;
  isOn: boolean;
  isDefault?: boolean;
  children: string;
}): JSX.Element {
  const flip = (): void =>
    refine({ [field]: isOn === isDefault ? String(Number(!isOn)) : undefined }, { replaces: true });
  return (
    <label class="toggle">
      <input type="checkbox" checked={isOn} onChange={flip} /> {children}
    </label>
  );
}

export function useTitle(...parts: string[]): void {
  const title = parts.filter(Boolean).join(' · ');
  useEffect(() => void (document.title = title), [title]);
}
