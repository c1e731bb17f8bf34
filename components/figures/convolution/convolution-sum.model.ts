import { convolutionMatrix, convolve } from '#numerics';

export interface Inputs {
  x: Float64Array;
  h: Float64Array;
  j: number;
  swap: boolean;
}

export function model({ x, h, j, swap }: Inputs) {
  const [still, sliding] = swap ? [h, x] : [x, h];
  const terms = Array.from(still, (first, k) => ({ k, first, second: sliding[j - k] })).filter(
    ({ second }) => second !== undefined,
  );
  return {
    still,
    sliding,
    terms,
    y: convolve(still, sliding),
    matrix: convolutionMatrix(sliding, still.length),
  };
}
