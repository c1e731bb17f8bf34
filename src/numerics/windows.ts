import { tabulate } from './vectors.ts';

/** The periodic Hann window (1 − cos(2πj/n))/2, the form that suits the DFT. */
export const hann = (n: number): Float64Array =>
  tabulate(n, (j) => (n === 1 ? 1 : (1 - Math.cos((2 * Math.PI * j) / n)) / 2));
