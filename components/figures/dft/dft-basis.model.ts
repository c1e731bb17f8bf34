import { conjugate, fourierColumn, mod, rootOfUnity, tabulate, tabulateComplex } from '#numerics';

export interface Inputs {
  n: number;
  k: number;
}

/** Points of a smooth curve from one sample to the next. */
export const FINENESS = 24;

export function model({ n, k }: Inputs) {
  const curveOf = (cycles: number) =>
    tabulateComplex(n * FINENESS + 1, (at) => rootOfUnity(n * FINENESS, -cycles * at));
  const signed = 2 * k > n ? k - n : k;
  return {
    wave: conjugate(fourierColumn(n, k)),
    signed,
    mirror: mod(-k, n),
    curve: curveOf(k),
    slowest: curveOf(signed),
    speeds: tabulate(n, (bin) => Math.min(bin, n - bin)),
  };
}

export type Result = ReturnType<typeof model>;
