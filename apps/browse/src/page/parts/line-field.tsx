import type { JSX } from 'preact';
import { NO_MARK, type Query } from '../route.js';
import { useField } from './field.js';

/** The address gets the revision too, so that it stays a link to the same line. */
export function LineField({ query, revision }: { query: Query; revision: string }): JSX.Element {
  const { ref, send } = useField<HTMLInputElement>(query.line ?? '');
  function mark(): void {
    const line = ref.current!.value.trim();
    send(line, { ...NO_MARK, rev: query.rev ?? revision, line }, { replaces: true });
  }
  return (
    <input
      ref={ref}
      class="line-field optional"
      aria-label="Mark a line, or a range such as 12-20"
      placeholder="Line"
      onChange={mark}
    />
  );
}
