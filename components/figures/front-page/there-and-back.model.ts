import {
  add,
  gcvDelta,
  periodicConvolve,
  periodicTikhonovProblem,
  relativeError,
  scale,
  sum,
  tabulate,
  whiteNoise,
} from '#numerics';

export const LENGTH = 160;

export interface Inputs {
  x: Float64Array;
  smear: number;
  noise: number;
  careful: boolean;
}

/** A bump that is centred on index 0 of the period, and whose spectrum has no zero. */
function smearing(width: number): Float64Array {
  const decay = tabulate(LENGTH, (j) => Math.exp(-Math.min(j, LENGTH - j) / width));
  const h = periodicConvolve(decay, decay);
  return scale(h, 1 / sum(h));
}

export function model({ x, smear, noise, careful }: Inputs) {
  const h = smearing(smear);
  const y = add(periodicConvolve(x, h), whiteNoise(LENGTH, 1, noise));
  const problem = periodicTikhonovProblem(y, h);
  // With δ = 0, Tikhonov's method is plain division.
  const estimate = problem.solve(careful && noise > 0 ? gcvDelta(problem) : 0);
  const errorOf = (guess: Float64Array) =>
    x.some((sample) => sample !== 0) ? relativeError(guess, x) : undefined;
  return { y, estimate, smearedError: errorOf(y), error: errorOf(estimate) };
}
