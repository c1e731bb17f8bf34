import {
  estimateSpectra,
  findEcho,
  gcvDelta,
  maxAbs,
  noiseToSignalAtBins,
  padTo,
  periodicTikhonovProblem,
  polynomialDivide,
  quickLength,
  relativeError,
  removeEcho,
  spectralDivide,
  subtract,
  tabulate,
  tikhonovDeconvolve,
  wienerDeconvolve,
  type Progress,
  type TikhonovProblem,
} from '#numerics';
import { formatNumber, formatPercent } from '#plots';

export const METHODS = {
  division: 'Long division',
  spectral: 'Spectral division',
  tikhonov: 'Tikhonov',
  gcv: 'Tikhonov, automatic δ',
  wiener: 'Wiener',
  cepstrum: 'Blind echo removal',
};
export type Method = keyof typeof METHODS;

/** How much of the convolution the data holds. */
export type Ends = 'full' | 'excerpt' | 'periodic';

export interface Observation {
  y: Float64Array;
  h?: Float64Array;
  ends: Ends;
  /** Samples per second, if y is a sound. */
  rate?: number;
}

export interface Estimate {
  values: Float64Array;
  note?: string;
}

/** A second or two of work. */
const MOST_DIVISION_STEPS = 5e8;
/** The longest segment of the estimated spectra, and so about how far the Wiener gain rings. */
const MARGIN = 512;
const MOST_GCV_BINS = 50_000;
/** Speech without an echo stays below 10. */
const LEAST_PROMINENCE = 12;

/** Throws a sentence, before any long work, if the method does not apply. */
export function deconvolve(
  method: Method,
  observed: Observation,
  delta: number,
  progress: Progress,
): Estimate {
  const { y, h, ends } = observed;
  if (method === 'cepstrum') return withoutEcho(observed, progress);
  if (!h) throw new RangeError('It needs the filter. Give one, or choose blind echo removal.');
  if (maxAbs(h) === 0) throw new RangeError('The filter is all zeros, so nothing of the input is left.');
  if (ends === 'full' && h.length > y.length) {
    throw new RangeError(
      `The filter has ${h.length} taps, so ${y.length} samples cannot be a whole convolution.`,
    );
  }
  if (method === 'division') return byLongDivision(y, h, ends, progress);
  progress(0.1);
  const { values, note } = byTransform(method, y, onePeriod(y, h.length, ends), h, delta, progress);
  return { values: values.slice(0, ends === 'full' ? y.length - h.length + 1 : y.length), note };
}

function byLongDivision(y: Float64Array, h: Float64Array, ends: Ends, progress: Progress): Estimate {
  if (ends !== 'full')
    throw new RangeError('It needs the whole convolution, from its first sample to its last.');
  const steps = (y.length - h.length + 1) * h.length;
  if (steps > MOST_DIVISION_STEPS) {
    throw new RangeError(
      `It would take ${formatNumber(steps)} multiplications, and the limit is ${formatNumber(MOST_DIVISION_STEPS)}. ` +
        'Spectral division takes any length.',
    );
  }
  progress(0.1);
  const { quotient, remainder } = polynomialDivide(y, h);
  const left = relativeError(subtract(y, remainder), y);
  return {
    values: quotient,
    note:
      left < 1
        ? `Long division leaves ${formatPercent(left, 2)} of y over.`
        : 'The remainder of the long division exceeds y.',
  };
}

/** y as one period. A whole convolution is followed by zeros; an excerpt is led back to its start without a jump. */
function onePeriod(y: Float64Array, taps: number, ends: Ends): Float64Array {
  if (ends === 'periodic') return y;
  const period = padTo(y, quickLength(y.length + taps + MARGIN));
  if (ends === 'excerpt') {
    const [last, gap] = [y[y.length - 1], period.length - y.length];
    period.set(
      tabulate(gap, (j) => last + ((y[0] - last) * (j + 1)) / (gap + 1)),
      y.length,
    );
  }
  return period;
}

function byTransform(
  method: Exclude<Method, 'division' | 'cepstrum'>,
  y: Float64Array,
  period: Float64Array,
  h: Float64Array,
  delta: number,
  progress: Progress,
): Estimate {
  switch (method) {
    case 'spectral':
      return { values: spectralDivide(period, h) };
    case 'tikhonov':
      return { values: tikhonovDeconvolve(period, h, delta, 'periodic') };
    case 'gcv': {
      const problem = periodicTikhonovProblem(period, h);
      progress(0.5);
      const chosen = gcvDelta(thinned(problem));
      progress(0.7);
      return {
        values: problem.solve(chosen),
        note: `Cross-validation chose δ = ${formatNumber(chosen, 2)}.`,
      };
    }
    case 'wiener': {
      const spectra = estimateSpectra(y, h);
      progress(0.3);
      const ratio = noiseToSignalAtBins(spectra, period.length);
      progress(0.5);
      return { values: wienerDeconvolve(period, h, ratio) };
    }
  }
}

/** Cross-validation averages over the bins, so an even sample of them gives nearly the same δ. */
function thinned(problem: TikhonovProblem): TikhonovProblem {
  const stride = Math.ceil(problem.observations / MOST_GCV_BINS);
  const observations = Math.floor(problem.observations / stride);
  const sample = (bins: Float64Array) => tabulate(observations, (k) => bins[k * stride]);
  return {
    ...problem,
    observations,
    singularValues: sample(problem.singularValues),
    energies: sample(problem.energies),
  };
}

function withoutEcho({ y, rate }: Observation, progress: Progress): Estimate {
  const shortest = Math.max(8, Math.round(0.02 * (rate ?? 0)));
  const longest = Math.min(y.length >> 1, Math.ceil(2 * (rate ?? Infinity)));
  if (longest < 2 * shortest) throw new RangeError('The data is too short to show an echo.');
  progress(0.1);
  const { delay, gain, prominence } = findEcho(y, shortest, longest);
  if (prominence < LEAST_PROMINENCE) throw new RangeError('No single echo stands out in the cepstrum.');
  progress(0.4);
  const after = rate ? `${formatNumber((1000 * delay) / rate, 4)} ms` : `${delay} samples`;
  return {
    values: removeEcho(y, delay),
    note: `The cepstrum shows an echo of ${formatNumber(gain, 2)} after ${after}.`,
  };
}
