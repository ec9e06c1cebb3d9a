// The fields that narrow a list as the reader types.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { currentRoute, type Query } from '../route.js';
import { useField } from './field.js';

interface Props {
  /** Its name in the address. */
  name: string;
  value: string | undefined;
}

/** All that is typed between entering a field and leaving it is one step for Back. */
function useTyping(
  { name, value = '' }: Props,
  read: (input: HTMLInputElement) => string,
): Pick<JSX.IntrinsicElements['input'], 'ref' | 'onInput' | 'onBlur'> {
  const { ref, send } = useField<HTMLInputElement>(value);
  const hasStep = useRef(false);
  const endStep = (): void => void (hasStep.current = false);
  useEffect(() => {
    addEventListener('hashchange', endStep);
    return () => removeEventListener('hashchange', endStep);
  }, []);
  function onInput(): void {
    const entered = read(ref.current!);
    if (entered === (currentRoute().query[name] ?? '')) return;
    send(entered, { [name]: entered }, { replaces: hasStep.current });
    hasStep.current = true;
  }
  return { ref, onInput, onBlur: endStep };
}

export function SearchField({
  label,
  placeholder,
  ...props
}: Props & { label?: string; placeholder: string }): JSX.Element {
  return (
    <input type="search" aria-label={label} placeholder={placeholder} {...useTyping(props, ({ value }) => value)} />
  );
}

/** A year that is being typed passes through 0002, 0020 and 0202, and those are no dates yet. */
export function DayField(props: Props): JSX.Element {
  const typing = useTyping(props, ({ value, validity }) => (validity.valid ? value : ''));
  return <input type="date" min="1000-01-01" max="9999-12-31" {...typing} />;
}

/** `changeFor` says what an option does to the address. */
export function Menu({
  value,
  changeFor,
  children,
}: {
  value: string;
  changeFor(value: string): Query;
  children: ComponentChildren;
}): JSX.Element {
  const { ref, send } = useField<HTMLSelectElement>(value);
  return (
    <select ref={ref} onChange={({ currentTarget }) => send(currentTarget.value, changeFor(currentTarget.value))}>
      {children}
    </select>
  );
}
