import { circulant, convolve, maxDifference, padTo, periodicConvolveDirect, wrap } from '#numerics';

export interface Inputs {
  x: Float64Array;
  h: Float64Array;
  period: number;
}

export function model({ x, h, period }: Inputs) {
  const linear = convolve(x, h);
  const periodic = periodicConvolveDirect(wrap(x, period), h);
  const length = Math.max(period, linear.length);
  return {
    linear,
    periodic,
    matrix: circulant(wrap(h, period)),
    wrapped: Math.max(0, linear.length - period),
    error: maxDifference(padTo(periodic, length), padTo(linear, length)),
  };
}
