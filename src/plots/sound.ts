import type { MatrixLike, Vector } from '#numerics';
import { chart, type Chart, type ChartOptions } from './chart.ts';
import { line, raster, type Interval, type SeriesMark, type Style } from './marks.ts';

export const timeAxis = { label: 'time (s)' };

/** A sound against time in seconds. However long it is, it is drawn as two points per pixel. */
export const waveform = (samples: Vector, rate: number, style: Style = {}): SeriesMark =>
  line(samples, { step: 1 / rate, ...style });

export interface SpectrogramOptions extends Partial<ChartOptions> {
  /** In seconds. */
  duration: number;
  rate: number;
  /** The levels, in dB, at the two ends of the palette. Give spectrograms that are compared the same ones. */
  range: Interval;
}

/** Levels in dB, with a row for each frequency from 0 to half the rate and a column for each moment. */
export function spectrogramChart(levels: MatrixLike, options: SpectrogramOptions): Chart {
  const { duration, rate, range, marks = [], ...rest } = options;
  const [x, y]: Interval[] = [
    [0, duration],
    [0, rate / 2000],
  ];
  return chart({
    x: { ...timeAxis, domain: x },
    y: { label: 'kHz', domain: y },
    bare: true,
    marks: [raster(levels, { x, y, palette: 'heat', range, label: 'dB' }), ...marks],
    ...rest,
  });
}
