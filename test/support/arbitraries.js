import fc from 'fast-check';

export const sample = fc.integer({ min: -10_000, max: 10_000 }).map((value) => value / 1000);

export const vector = (minLength = 1, maxLength = 40) =>
  fc.array(sample, { minLength, maxLength, size: 'max' });

/** Several vectors of one length. */
export const vectorsOfOneLength = (count, maxLength = 40) =>
  fc
    .integer({ min: 1, max: maxLength })
    .chain((n) => fc.tuple(...Array.from({ length: count }, () => vector(n, n))));
