import { argmax, spectrogram, type Matrix, type Vector } from '#numerics';
import { spectrogramChart, type Chart, type SpectrogramOptions } from '#plots';

const FRAME = 512;
const RANGE_DB = 70;

/** A sound with the levels of its spectrogram. */
export interface Pictured {
  samples: Float64Array;
  rate: number;
  levels: Matrix;
}

export const pictured = (samples: Float64Array, rate: number): Pictured => ({
  samples,
  rate,
  levels: spectrogram(samples, FRAME, FRAME / 2),
});

const largest = (values: Vector) => values[argmax(values)];

/** A spectrogram in the colour scale of `reference`, so that the two can be compared. */
export function speechChart(
  { samples, rate, levels }: Pictured,
  reference: Pictured,
  options: Partial<SpectrogramOptions> = {},
): Chart {
  const top = Math.round(largest(reference.levels.data)) - 5;
  return spectrogramChart(levels, {
    duration: samples.length / rate,
    rate,
    range: [top - RANGE_DB, top],
    ...options,
  });
}

/** Options for a `source` whose spectrogram can follow a slider. */
export const SPEECH_SOURCE = {
  accepts: ['sound'],
  samples: ['speech', 'long-speech'],
  initial: 'speech',
  shortest: 2048,
  longest: 120_000,
  highestRate: 16_000,
} as const;
