import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { dayOf } from '../format.js';
import type { FileHistory } from '../model/history.js';
import { visible } from '../model/text.js';
import { NO_MARK } from '../route.js';
import { useField } from './field.js';
import { LONGEST_MENU } from './point-field.js';

/** As the start of a difference, this stands for no file at all. */
export const NOTHING = 'none';

interface Props {
  history: FileHistory;
  label: string;
  field: 'rev' | 'from';
  value: string;
}

export function RevisionPicker({ history, label, field, value }: Props): JSX.Element {
  const { revisions, names } = history;
  const { ref, send } = useField<HTMLInputElement & HTMLSelectElement>(value);
  function choose(): void {
    const name = ref.current!.value.trim();
    send(name, { [field]: name, ...NO_MARK });
  }
  const symbols = useMemo(() => [...names.values()].flat(), [history]);
  const options = useMemo(
    () =>
      revisions
        .slice(0, LONGEST_MENU)
        .map(({ revision, date }) => (
          <option value={revision}>
            {visible([revision, dayOf(date), ...(names.get(revision)?.slice(0, 1) ?? [])].join(' · '))}
          </option>
        )),
    [history],
  );
  return (
    <label>
      {label}{' '}
      {revisions.length > LONGEST_MENU ? (
        <input ref={ref} size={10} onChange={choose} />
      ) : (
        <select ref={ref} onChange={choose}>
          {options}
          {symbols.length > 0 && (
            <optgroup label="Tags and branches">
              {symbols.map((name) => (
                <option value={name}>{visible(name)}</option>
              ))}
            </optgroup>
          )}
          {!history.byNumber.has(value) && !symbols.includes(value) && value !== NOTHING && (
            <option value={value}>{visible(value) || 'none'}</option>
          )}
          {field === 'from' && <option value={NOTHING}>nothing</option>}
        </select>
      )}
    </label>
  );
}
