import { checkChoice, checkInteger, checkVector } from './checks.ts';
import { entry, modulus } from './complex.ts';
import { dft } from './dft.ts';
import { sum } from './measures.ts';
import type { Vector } from './types.ts';
import { tabulate } from './vectors.ts';
import { hann } from './windows.ts';

export type WindowName = 'boxcar' | 'hann';

/**
 * The amplitude of the oscillation in each bin k = 0 … floor(n/2) of real y, in y's own unit: a cosine of
 * amplitude a that fits k whole periods gives a in bin k. The boxcar window leaves y as it is.
 */
export function amplitudeSpectrum(y: Vector, windowName: WindowName = 'boxcar'): Float64Array {
  checkVector(y, 'y');
  checkChoice(windowName, 'The window', ['boxcar', 'hann']);
  const n = y.length;
  const w = windowName === 'hann' ? hann(n) : tabulate(n, () => 1);
  const c = dft(tabulate(n, (j) => w[j] * y[j]));
  const gain = sum(w);
  // Bins k and n − k share one oscillation, save where they are the same bin.
  const shares = (k: number) => (k === 0 || 2 * k === n ? 1 : 2);
  return tabulate(Math.floor(n / 2) + 1, (k) => shares(k) * (modulus(entry(c, k)) / gain));
}

export interface SpectralPeak {
  bin: number;
  amplitude: number;
  /** n · spacing / bin, in the unit of the spacing. */
  period: number;
  /** The periods half a bin to either side, between which the spectrum cannot tell. */
  periodRange: [number, number];
}

/** One bin, from 1 on, of the `amplitudeSpectrum` of n samples that lie `spacing` apart, read as a period. */
export function readPeak(amplitudes: Vector, bin: number, n: number, spacing = 1): SpectralPeak {
  checkInteger(bin, 'The bin', 1, amplitudes.length - 1);
  const periodAt = (k: number) => (n * spacing) / k;
  return {
    bin,
    amplitude: amplitudes[bin],
    period: periodAt(bin),
    periodRange: [periodAt(bin + 0.5), periodAt(bin - 0.5)],
  };
}
