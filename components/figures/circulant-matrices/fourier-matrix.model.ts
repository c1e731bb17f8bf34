import { conjugate, entry, fourierColumn, fourierMatrix, mod, multiply, partialSums } from '#numerics';

export interface Inputs {
  n: number;
  k: number;
  l: number;
}

export function model({ n, k, l }: Inputs) {
  const products = multiply(conjugate(fourierColumn(n, k)), fourierColumn(n, l));
  const chain = partialSums(products);
  const difference = mod(l - k, n);
  let sides = 1;
  while ((sides * difference) % n !== 0) sides++;
  return { matrix: fourierMatrix(n), products, chain, total: entry(chain, n), difference, sides };
}

export type Result = ReturnType<typeof model>;
