import {
  estimateSpectra,
  gcvDelta,
  maxAbs,
  noiseToSignalAtBins,
  padTo,
  periodicTikhonovProblem,
  polynomialDivide,
  quickLength,
  relativeError,
  spectralDivide,
  subtract,
  tabulate,
  thinnedProblem,
  wienerDeconvolve,
  type Progress,
} from '#numerics';
import { formatCount, formatNumber, formatPercent } from '#plots';
import { withoutEcho } from './signal-echo.ts';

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
const NEGLIGIBLE_DELTA = 1e-13;
const MOST_GCV_BINS = 50_000;

/** Throws a sentence, before any long work, if the method does not apply. */
export function deconvolve(
  method: Method,
  observed: Observation,
  delta: number,
  progress: Progress,
): Estimate {
  const { y, h, ends } = observed;
  if (method === 'cepstrum') return withoutEcho(y, observed.rate, progress);
  if (!h) throw new RangeError('It needs the filter. Give one, or choose blind echo removal.');
  if (maxAbs(h) === 0) throw new RangeError('The filter is all zeros, so nothing of the input is left.');
  if (ends === 'full' && h.length > y.length) {
    throw new RangeError(
      `The filter has ${formatCount(h.length)} taps, so ${formatCount(y.length)} samples cannot be a whole convolution.`,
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
      // The same as `tikhonovDeconvolve` for a period, without loading its dense solver.
      return { values: wienerDeconvolve(period, h, delta) };
    case 'gcv': {
      const problem = periodicTikhonovProblem(period, h);
      progress(0.5);
      const chosen = gcvDelta(thinnedProblem(problem, MOST_GCV_BINS));
      progress(0.7);
      const note =
        chosen < NEGLIGIBLE_DELTA * maxAbs(problem.singularValues) ** 2
          ? 'Cross-validation chose no damping, as it can for a mild filter. Try a δ of your own too.'
          : `Cross-validation chose δ = ${formatNumber(chosen, 2)}.`;
      return { values: problem.solve(chosen), note };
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
