import { maxAbs, type MatrixLike } from '#numerics';
import { chart, type Axis, type Chart, type ChartOptions } from './chart.ts';
import { formatNumber } from './format.ts';
import { box, raster, type BoxMark, type Interval, type Mark, type Role, type Style } from './marks.ts';

/** Beyond this many cells a canvas is far quicker than SVG. */
const MAX_SVG_CELLS = 400;

export interface MatrixOptions extends Partial<ChartOptions> {
  role?: Role;
  /** The magnitude that gets the deepest shade. The largest entry by default. */
  limit?: number;
  /** The text of a cell, shown where it fits. */
  text?: (value: number, i: number, j: number) => string;
}

/** A matrix as shaded cells, cell (i, j) at x = j and y = i. Negative entries are grey. */
export function matrixChart(matrix: MatrixLike, options: MatrixOptions = {}): Chart {
  const { role = 'ink', limit = maxAbs(matrix.data) || 1, text, marks = [], x, y, ...rest } = options;
  const { rows, cols, data } = matrix;
  const across: Interval = [-0.5, cols - 0.5];
  const down: Interval = [-0.5, rows - 0.5];
  const write = text ?? ((value) => formatNumber(Math.abs(value) < 1e-9 * limit ? 0 : value, 2));
  const cells: Mark =
    rows * cols > MAX_SVG_CELLS
      ? raster(matrix, { x: across, y: down, palette: 'signed', range: [-limit, limit], role })
      : {
          type: 'cells',
          matrix,
          limit,
          role,
          texts: Array.from(data, (value, at) => write(value, Math.floor(at / cols), at % cols)),
        };
  const axis = (label: string, domain: Interval): Axis => ({ label, domain, integer: true });
  return chart({
    x: { ...axis('column', across), ...x },
    y: { ...axis('row', [down[1], down[0]]), ...y },
    equal: true,
    bare: true,
    marks: [cells, ...marks],
    ...rest,
  });
}

/** Outlines a block of a matrix chart, from the first to the last row and column. All of them by default. */
export function outlineCells(block: { rows?: Interval; cols?: Interval }, style: Style = {}): BoxMark {
  const edges = (range?: Interval): Interval | undefined => range && [range[0] - 0.5, range[1] + 0.5];
  return box({ x: edges(block.cols), y: edges(block.rows), outline: true, role: 'ink', ...style });
}
