import {
  add,
  channelMatrix,
  conditionNumber,
  convolve,
  dft,
  estimateChannel,
  excitedBins,
  padTo,
  periodicAutocorrelation,
  periodicConvolve,
  power,
  relativeError,
  scale,
  squaredMagnitude,
  sum,
  tabulate,
  toeplitz,
  whiteNoise,
} from '#numerics';
import { unlessSingular } from '../attempt.ts';

export type Probe = 'noise' | 'sweep' | 'low-sweep' | 'sine' | 'two-sines';

export interface Inputs {
  probe: Probe;
  m: number;
  taps: number;
  sigma: number;
  h: Float64Array;
  seed: number;
}

/** In radians per sample. Both repeat after 8 samples, and so after every m on offer. */
const TONES: Partial<Record<Probe, number[]>> = {
  sine: [Math.PI / 4],
  'two-sines': [Math.PI / 4, (3 * Math.PI) / 4],
};

/** Outside the range of the reader's seed, so that the probe is never the noise. */
const PROBE_SEED = 10_000;

function waveOf(probe: Probe, m: number): Float64Array {
  const tones = TONES[probe];
  if (tones) return tabulate(m, (j) => sum(tones.map((angle) => Math.sin(angle * j))));
  if (probe === 'noise') return whiteNoise(m, PROBE_SEED);
  const highest = probe === 'sweep' ? Math.PI : Math.PI / 4;
  return tabulate(m, (j) => Math.sin((highest * j * j) / (2 * m)));
}

/** The shortest filter that silences every tone: each factor 1 − 2 cos(θ) t + t² vanishes at exp(±iθ). */
const silencerOf = (tones: number[]) =>
  tones.reduce<Float64Array>((z, angle) => convolve(z, [1, -2 * Math.cos(angle), 1]), Float64Array.of(1));

export function model({ probe, m, taps, sigma, h, seed }: Inputs) {
  const wave = waveOf(probe, m);
  const x = scale(wave, 1 / Math.sqrt(power(wave)));
  const clean = periodicConvolve(x, h);
  const y = add(clean, whiteNoise(m, seed, sigma));
  const gram = toeplitz(scale(periodicAutocorrelation(x).slice(0, taps), 1 / m));
  const estimate = unlessSingular(() => estimateChannel(x, y, taps));
  const tones = TONES[probe];
  const length = Math.max(taps, h.length);
  return {
    x,
    y,
    clean,
    matrix: channelMatrix(x, taps),
    /** AᵀA / m. */
    gram,
    spectrum: scale(squaredMagnitude(dft(x)), 1 / m),
    excited: excitedBins(x),
    condition: estimate ? conditionNumber(gram) : Infinity,
    estimate,
    error: estimate && relativeError(padTo(estimate, length), padTo(h, length)),
    /** Another channel with the same output. */
    twin:
      !estimate && tones ? add(padTo(h, length), padTo(scale(silencerOf(tones), -0.5), length)) : undefined,
  };
}

export type Result = ReturnType<typeof model>;
