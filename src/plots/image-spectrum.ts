import type { MatrixLike } from '#numerics';
import { chart, type Chart, type ChartOptions } from './chart.ts';
import { formatNumber } from './format.ts';
import { raster, type Interval } from './marks.ts';

interface SpectrumOptions extends Partial<ChartOptions> {
  /** In dB. */
  range: Interval;
  /** The highest frequency on show, in cycles per pixel. */
  reach?: number;
}

/** The levels of `centredLevels`, with bin (k, l) at l/n across and k/m down. */
export function imageSpectrumChart(levels: MatrixLike, options: SpectrumOptions): Chart {
  const { range, reach = 0.5, marks = [], ...rest } = options;
  const edges = (n: number): Interval => [(-(n >> 1) - 0.5) / n, (n - (n >> 1) - 0.5) / n];
  const ticks = { ticks: [-0.8 * reach, 0, 0.8 * reach], format: (value: number) => formatNumber(value) };
  return chart({
    x: { label: 'l/n (cycles/pixel)', domain: [-reach, reach], ...ticks },
    y: { label: 'k/m', domain: [reach, -reach], ...ticks },
    equal: true,
    bare: true,
    marks: [
      raster(levels, { x: edges(levels.cols), y: edges(levels.rows), palette: 'heat', range, label: 'dB' }),
      ...marks,
    ],
    ...rest,
  });
}
