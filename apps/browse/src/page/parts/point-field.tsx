import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Project } from '../model/project.js';
import { visible } from '../model/text.js';

/** A menu of more takes seconds to build, and nobody could use it. */
export const LONGEST_MENU = 1000;

interface Props {
  project: Project;
  label: string;
  value: string;
  /** The arrow keys pick each entry of the menu that they pass. `replaces` keeps those from becoming steps for Back. */
  onPick(point: string, replaces: boolean): void;
}

function menuOf({ symbols }: Project): JSX.Element {
  function group(kind: string, label: string): JSX.Element | false {
    const names = [...symbols.values()].filter((symbol) => symbol.kind === kind).map(({ name }) => name);
    return (
      names.length > 0 && (
        <optgroup label={names.length > LONGEST_MENU ? `${label}, the newest ${LONGEST_MENU}` : label}>
          {names.slice(0, LONGEST_MENU).map((name) => (
            <option value={name}>{visible(name)}</option>
          ))}
        </optgroup>
      )
    );
  }
  return (
    <>
      <option value="HEAD">HEAD</option>
      {group('tag', 'Tags')}
      {group('branch', 'Branches')}
    </>
  );
}

/** A field that takes any point, with a menu of the tags and branches beside it. */
export function PointField({ project, label, value, onPick }: Props): JSX.Element {
  const [field, menu] = [useRef<HTMLInputElement>(null), useRef<HTMLSelectElement>(null)];
  // Set only when the point changes, so that a view which redraws itself meanwhile does not undo the typing.
  useLayoutEffect(() => void (field.current!.value = menu.current!.value = value), [value]);
  const isPassing = useRef(false);
  const stop = (): void => void (isPassing.current = false);
  function pick({ currentTarget }: { currentTarget: { value: string } }): void {
    const point = currentTarget.value.trim();
    field.current!.value = point || value;
    onPick(point, isPassing.current);
    isPassing.current = currentTarget === menu.current;
  }
  return (
    <span class="point-field">
      <label>
        {label}{' '}
        <input
          ref={field}
          placeholder="Tag, branch, date or commit"
          title="A tag, a branch, a date, BRANCH@DATE or a commit's id, with or without ~N"
          autocomplete="off"
          spellcheck={false}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={pick}
        />
      </label>
      <span class="menu">
        <select
          ref={menu}
          aria-label={`${label}: choose a tag or a branch`}
          onChange={pick}
          onBlur={stop}
          onPointerDown={stop}
        >
          {useMemo(() => menuOf(project), [])}
        </select>
      </span>
    </span>
  );
}
