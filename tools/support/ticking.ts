// Clocks that move on at every reading, for property tests. `fixClock` runs them.
import fc from 'fast-check';

const [SECOND, HOUR, DAY] = [1000, 3_600_000, 86_400_000];

export interface TickingClock {
  /** In milliseconds since 1970. */
  start: number;
  /** As CLOCK_STEPS takes them. */
  steps: string;
}

/**
 * Each starts shortly before a midnight of 2001, some before the year's last. That is early enough to stay in the past
 * after thousands of readings, so no module that remembers a reading is left with one from the future.
 */
export const tickingClocks: fc.Arbitrary<TickingClock> = fc.record({
  start: fc
    .tuple(fc.oneof(fc.constant(365), fc.integer({ min: 1, max: 365 })), fc.integer({ min: 1, max: 3 * SECOND }))
    .map(([days, early]) => Date.UTC(2001, 0, 1) + days * DAY - early),
  steps: fc
    .array(fc.oneof(fc.integer({ min: 1, max: SECOND }), fc.constantFrom(SECOND, HOUR, DAY)), {
      minLength: 1,
      maxLength: 4,
    })
    .map(String),
});
