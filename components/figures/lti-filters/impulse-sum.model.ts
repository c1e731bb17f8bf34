import { add, convolve, delay, scale } from '#numerics';

export interface Inputs {
  x: Float64Array;
  h: Float64Array;
  copies: number;
}

export function model({ x, h, copies }: Inputs) {
  const y = convolve(x, h);
  const responses = Array.from(x, (sample, k) => delay(scale(h, sample), k, y.length));
  const sumSoFar = responses.slice(0, copies).reduce(add, new Float64Array(y.length));
  return { y, responses, sumSoFar };
}
