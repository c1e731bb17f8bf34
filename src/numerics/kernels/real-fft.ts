import { complexZeros, rootOfUnity, tabulateComplex } from '../complex.ts';
import type { ComplexVector, ComplexVectorLike, Vector } from '../types.ts';
import { padTo } from '../vectors.ts';
import { complexFft, inverseComplexFft } from './complex-fft.ts';
import { fftPlan } from './fft.ts';
import { cachePlans } from './plan-cache.ts';

const twiddles = cachePlans((n) => tabulateComplex(n / 2 + 1, (k) => rootOfUnity(n, k)));

/**
 * Bins 0 … floor(n/2) of the DFT of unchecked real x, padded with zeros to n ≥ x.length.
 * For even n the samples are read as n/2 complex numbers, which halves the work.
 */
export function realFft(x: Vector, n = x.length): ComplexVector {
  const half = n >> 1;
  if (n % 2 === 1) {
    const { re, im } = complexFft({ re: padTo(x, n), im: new Float64Array(n) });
    return { re: re.slice(0, half + 1), im: im.slice(0, half + 1).fill(0, 0, 1) };
  }
  const { input, output: z, run } = fftPlan(half);
  input.set(x);
  input.fill(0, x.length);
  run();
  const { re: cos, im: sin } = twiddles(n);
  const { re, im } = complexZeros(half + 1);
  re[0] = z[0] + z[1];
  re[half] = z[0] - z[1];
  for (let k = 1, m = half - 1; k <= m; k++, m--) {
    const evenRe = (z[2 * k] + z[2 * m]) / 2;
    const evenIm = (z[2 * k + 1] - z[2 * m + 1]) / 2;
    const oddRe = (z[2 * k + 1] + z[2 * m + 1]) / 2;
    const oddIm = (z[2 * m] - z[2 * k]) / 2;
    const turnedRe = cos[k] * oddRe - sin[k] * oddIm;
    const turnedIm = cos[k] * oddIm + sin[k] * oddRe;
    re[m] = evenRe - turnedRe;
    im[m] = turnedIm - evenIm;
    re[k] = evenRe + turnedRe;
    im[k] = turnedIm + evenIm;
  }
  return { re, im };
}

/** The n real samples whose DFT begins with the given bins 0 … floor(n/2). */
export function inverseRealFft(bins: ComplexVectorLike, n: number): Float64Array {
  if (n % 2 === 1) return inverseComplexFft(mirrorSpectrum(bins, n)).re;
  const half = n >> 1;
  const { re, im } = bins;
  const { input: z, output, run } = fftPlan(half);
  const { re: cos, im: sin } = twiddles(n);
  // z is filled with conjugates, so that the forward transform runs backwards.
  z[0] = re[0] + re[half];
  z[1] = re[half] - re[0];
  for (let k = 1, m = half - 1; k <= m; k++, m--) {
    const evenRe = re[k] + re[m];
    const evenIm = im[k] - im[m];
    const turnedRe = re[k] - re[m];
    const turnedIm = im[k] + im[m];
    const oddRe = cos[k] * turnedRe + sin[k] * turnedIm;
    const oddIm = cos[k] * turnedIm - sin[k] * turnedRe;
    z[2 * k] = evenRe - oddIm;
    z[2 * k + 1] = -evenIm - oddRe;
    z[2 * m] = evenRe + oddIm;
    z[2 * m + 1] = evenIm - oddRe;
  }
  run();
  const x = new Float64Array(n);
  for (let j = 0; j < n; j += 2) {
    x[j] = output[j] / n;
    x[j + 1] = -output[j + 1] / n;
  }
  return x;
}

/** All n bins of a real signal's DFT from bins 0 … floor(n/2), by conjugate symmetry. */
export function mirrorSpectrum(bins: ComplexVectorLike, n: number): ComplexVector {
  const re = padTo(bins.re, n);
  const im = padTo(bins.im, n);
  for (let k = (n >> 1) + 1; k < n; k++) {
    re[k] = re[n - k];
    im[k] = 0 - im[n - k];
  }
  return { re, im };
}
