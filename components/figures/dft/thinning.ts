import type { Vector } from '#numerics';

/**
 * The indices of the least and the greatest value in each block, in order, so that a plot of a million samples
 * loses no extreme. `endOf` gives the end of the block that starts at an index.
 */
export function extremeIndices(y: Vector, first: number, endOf: (start: number) => number): number[] {
  const indices: number[] = [];
  for (let start = first, end; start < y.length; start = end) {
    end = Math.min(y.length, Math.max(start + 1, Math.floor(endOf(start))));
    let [least, greatest] = [start, start];
    for (let j = start + 1; j < end; j++) {
      if (y[j] < y[least]) least = j;
      if (y[j] > y[greatest]) greatest = j;
    }
    indices.push(Math.min(least, greatest));
    if (least !== greatest) indices.push(Math.max(least, greatest));
  }
  return indices;
}

/** Increasing indices below n: all of them if there are at most `most`, or else the first in each of `most` blocks. */
export function spreadOut(indices: readonly number[], n: number, most: number): readonly number[] {
  const blockOf = (j: number) => Math.floor((j * most) / n);
  if (indices.length <= most) return indices;
  return indices.filter((j, at) => at === 0 || blockOf(j) !== blockOf(indices[at - 1]));
}
