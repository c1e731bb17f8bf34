import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 1805, numRuns: 60 });

/** The numbers of a vector, a complex vector or a matrix, in one list. */
function flatten(value) {
  if (typeof value === 'number') return [value];
  if (value.re !== undefined) return [...flatten(value.re), ...flatten(value.im)];
  return Array.from(value.data ?? value);
}

expect.extend({
  /** The largest difference is within `tolerance` of the largest expected magnitude, or of 1 if that is less. */
  toBeNear(received, expected, tolerance = 1e-12) {
    const [got, wanted] = [flatten(received), flatten(expected)];
    if (got.length !== wanted.length || (expected.rows !== undefined && received.rows !== expected.rows)) {
      return {
        pass: false,
        message: () => `the shapes differ: ${got.length} numbers against ${wanted.length}`,
      };
    }
    const limit = tolerance * wanted.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1);
    const index = wanted.findIndex((value, j) => !(Math.abs(got[j] - value) <= limit));
    return {
      pass: index < 0,
      message: () =>
        index < 0
          ? `all within ${limit}`
          : `index ${index} is ${got[index]}, not ${wanted[index]} ± ${limit}`,
    };
  },
});
