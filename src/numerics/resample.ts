import { checkPositive, checkVector, withoutOverflow } from './checks.ts';
import { interpolateSinc } from './kernels/sinc-interpolation.ts';
import type { Vector } from './types.ts';

const MAX_LENGTH = 2 ** 27;
const MAX_RATIO = 10_000;

/**
 * The same sound at another sample rate: y_j = x(j · fromRate/toRate), by windowed-sinc interpolation with no
 * delay and silence beyond both ends. It is flat to 89% of the lower Nyquist frequency, and what lies above that
 * Nyquist frequency is lowered by about 80 dB. The duration is kept, to the nearest sample.
 * Throws on empty or non-finite input, and on rates that are not positive or are absurdly far apart.
 */
export function resample(x: Vector, fromRate: number, toRate: number): Float64Array {
  checkVector(x, 'The signal');
  checkPositive(fromRate, 'The old sample rate');
  checkPositive(toRate, 'The new sample rate');
  if (fromRate === toRate) return new Float64Array(x);
  const length = Math.max(1, Math.round((x.length * toRate) / fromRate));
  if (length > MAX_LENGTH || fromRate > MAX_RATIO * toRate) {
    throw new RangeError(
      `The sample rates ${fromRate} Hz and ${toRate} Hz are too far apart to convert ${x.length} samples.`,
    );
  }
  return withoutOverflow(interpolateSinc(x, fromRate, toRate, length), 'The resampled signal');
}
