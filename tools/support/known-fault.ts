import { test } from 'vitest';

/**
 * A test that is expected to fail, because of a fault that is known and not yet fixed. `symptom` must match the failure,
 * so that a broken test cannot pass for the fault. Once the fault is fixed the test is reported, and becomes a plain `test`.
 */
export function knownFault(name: string, symptom: RegExp, body: () => unknown): void {
  test.fails(`known fault: ${name}`, async () => {
    try {
      await body();
    } catch (error) {
      const report = describeFailure(error);
      if (symptom.test(report)) throw error;
      console.error(`"${name}" fails, but not with ${symptom}:\n${report}`);
    }
  });
}

/** A property test wraps the assertion that failed, and the assertion's message abbreviates its values. */
function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { message, cause, actual } = error as Error & { actual?: unknown };
  const values = actual === undefined ? '' : `\nactual: ${JSON.stringify(actual)}`;
  return `${message}${values}${cause ? `\n${describeFailure(cause)}` : ''}`;
}
