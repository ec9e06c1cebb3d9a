// A field whose value is kept in the address.
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { refine, type Query } from '../route.js';

export interface Field<Element> {
  ref: RefObject<Element | null>;
  /** Puts what the reader has entered into the address. `value` is what the field's own value is then to be. */
  send(value: string, change: Query, options?: { replaces?: boolean }): void;
}

/**
 * The view follows the address with a delay, so to set the element's value whenever the view is drawn would undo typing and move
 * the caret. This sets it only after a link, Back or Forward, and when something other than the field has changed `value`.
 */
export function useField<Element extends HTMLInputElement | HTMLSelectElement>(value: string): Field<Element> {
  const ref = useRef<Element>(null);
  const known = useRef({ value, onTheWay: [] as string[] }).current;
  function reset(): void {
    known.onTheWay = [];
    if (ref.current) ref.current.value = known.value;
  }
  useLayoutEffect(() => {
    known.value = value;
    const place = known.onTheWay.lastIndexOf(value);
    if (place < 0) reset();
    else known.onTheWay.splice(0, place + 1);
  }, [value]);
  useEffect(() => {
    addEventListener('hashchange', reset);
    return () => removeEventListener('hashchange', reset);
  }, []);
  return {
    ref,
    send(sent, change, options) {
      if (sent !== (known.onTheWay.at(-1) ?? known.value)) known.onTheWay.push(sent);
      refine(change, options);
    },
  };
}
