import { checkNonNegative, checkVector } from './checks.ts';
import { weight } from './complex.ts';
import { dft, idft } from './dft.ts';
import type { Vector } from './types.ts';
import { subtract, tabulate } from './vectors.ts';

/** Two real signals that sum to y: `high` holds the bins j with |j − n/2| ≤ k, and `low` the rest. */
export function splitFrequencies(y: Vector, k: number): { low: Float64Array; high: Float64Array } {
  checkVector(y, 'y');
  checkNonNegative(k, 'k');
  const n = y.length;
  const isHigh = tabulate(n, (j) => (Math.abs(j - n / 2) <= k ? 1 : 0));
  const high = idft(weight(dft(y), isHigh)).re;
  return { low: subtract(y, high), high };
}
