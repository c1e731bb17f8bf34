import type { Random, Vector } from '#numerics';
import { formatFactor } from '#plots';

/** A whole number between −largest and largest that is not 0, and more often positive. */
export const nonZero = (random: Random, largest: number): number =>
  random.integer(1, largest) * (random.uniform() < 0.3 ? -1 : 1);

/** The working of a dot product, such as `2·3 + (−1)·4`. */
export const sumOfProducts = (a: Vector, b: Vector): string =>
  Array.from(a, (first, k) => `${formatFactor(first)}·${formatFactor(b[k])}`).join(' + ');
