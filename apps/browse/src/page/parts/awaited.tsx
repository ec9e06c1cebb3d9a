import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { reasonOf } from '../model/history.js';
import { visible } from '../model/text.js';
import { Notice } from './small.js';

interface Props<T> {
  /** What a failure is about, where several stand on one page. */
  subject?: string;
  work(): Promise<T>;
  /** The work is done anew when one of these changes. */
  inputs: unknown[];
  /** Shows the last result until the next is there, so that its fields keep the focus. */
  keepsLast?: boolean;
  children(value: T): ComponentChildren;
}

/** Shows the result of some work, or why there is none. A failure stays within this box. */
export function Awaited<T>({ subject = 'This', work, inputs, keepsLast, children }: Props<T>): JSX.Element {
  const job = useMemo(work, inputs);
  const [outcome, setOutcome] = useState<{ job: Promise<T>; value?: T; reason?: string }>();
  useLayoutEffect(() => {
    let isWanted = true;
    job.then(
      (value) => isWanted && setOutcome({ job, value }),
      (error) => isWanted && setOutcome({ job, reason: reasonOf(error) }),
    );
    return () => void (isWanted = false);
  }, [job]);
  if (!outcome || (outcome.job !== job && !keepsLast)) {
    return (
      <p class="empty waiting" role="status">
        Working…
      </p>
    );
  }
  return outcome.reason === undefined ? (
    <>{children(outcome.value!)}</>
  ) : (
    <Notice isBad>{visible(`${subject} cannot be shown: ${outcome.reason}`)}</Notice>
  );
}
