import { checkVector } from './checks.ts';
import { decibels, maxAbs, mean } from './measures.ts';
import type { Vector } from './types.ts';
import { scale } from './vectors.ts';

export interface RecordingLevel {
  verdict: 'good' | 'silent' | 'clipped';
  /** The largest magnitude, in dB relative to full scale. */
  peak: number;
  /** How many samples are stuck at a ceiling or a floor. */
  clippedSamples: number;
}

/** −80 dB of full scale: three steps of a 16-bit converter. */
const SILENCE = 1e-4;
const MIN_CLIPPED_SAMPLES = 8;

/**
 * Whether a recording, with full scale ±1, is silent or clipped. Clipping is recognised by samples piling up at
 * an extreme, at whatever level, so a clean sine at full scale passes and a clipped one turned down does not.
 */
export function recordingLevel(x: Vector): RecordingLevel {
  checkVector(x, 'The recording');
  const peak = decibels(maxAbs(x) ** 2);
  const offset = mean(x);
  const centred = Float64Array.from(x).map((value) => value - offset);
  if (maxAbs(centred) < SILENCE) return { verdict: 'silent', peak, clippedSamples: 0 };
  const clippedSamples = samplesAtCeiling(centred) + samplesAtCeiling(scale(centred, -1));
  return { verdict: clippedSamples > 0 ? 'clipped' : 'good', peak, clippedSamples };
}

/** The samples in the top 0.1% of the range, if they far outnumber those in the 1% below; otherwise 0. */
function samplesAtCeiling(x: Float64Array): number {
  const ceiling = 0.999 * x.reduce((largest, value) => Math.max(largest, value));
  const nextValue = x.reduce(
    (largest, value) => (value < ceiling && value > largest ? value : largest),
    -Infinity,
  );
  const countFrom = (level: number) => x.reduce((count, value) => count + (value >= level ? 1 : 0), 0);
  const atCeiling = countFrom(ceiling);
  // Coarse quantisation can leave that 1% empty, so the band reaches at least to the next value that occurs.
  const justBelow = countFrom(Math.min(0.99 * ceiling, nextValue)) - atCeiling;
  // A sine lingers at its crests, but even a quantised one does not reach a ratio of 3.
  return atCeiling >= MIN_CLIPPED_SAMPLES && atCeiling > 3 * justBelow ? atCeiling : 0;
}
