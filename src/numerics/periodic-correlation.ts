import { checkSameLength, checkVector } from './checks.ts';
import { conjugate, multiply } from './complex.ts';
import { dft, idft } from './dft.ts';
import type { Vector } from './types.ts';

/**
 * r_k = Σ_j x_j y_((j+k) mod m) for one period of each, unscaled: it peaks at k when y is x delayed by k.
 * Throws on empty, non-finite or mismatched input.
 */
export function periodicCrossCorrelation(x: Vector, y: Vector): Float64Array {
  checkVector(x, 'x');
  checkVector(y, 'y');
  checkSameLength(x, y, 'x', 'y');
  return idft(multiply(conjugate(dft(x)), dft(y))).re;
}

/** r_k = Σ_j x_j x_((j+k) mod m), whose DFT is |F x|². */
export const periodicAutocorrelation = (x: Vector): Float64Array => periodicCrossCorrelation(x, x);
