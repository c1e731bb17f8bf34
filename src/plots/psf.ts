import { framedPsf, maxAbs, type MatrixLike } from '#numerics';
import { chart, type Chart, type ChartOptions } from './chart.ts';
import { raster, type Interval, type Role } from './marks.ts';

interface PsfOptions extends Partial<ChartOptions> {
  /** Shows this many pixels to each side of the centre. */
  reach: number;
  role?: Role;
  limit?: number;
}

const BLANK = { rows: 1, cols: 1, data: [0] };

/** A PSF about its centre. Negative entries are grey. */
export function psfChart(psf: MatrixLike = BLANK, options: PsfOptions): Chart {
  const { reach, role = 'h', limit = maxAbs(psf.data) || 1, marks = [], ...rest } = options;
  const edges: Interval = [-reach - 0.5, reach + 0.5];
  const ticks = [-reach, 0, reach];
  return chart({
    x: { label: 'pixels across', domain: edges, ticks },
    y: { label: 'down', domain: [edges[1], edges[0]], ticks },
    equal: true,
    bare: true,
    marks: [
      raster(framedPsf(psf, reach), { x: edges, y: edges, palette: 'signed', range: [-limit, limit], role }),
      ...marks,
    ],
    ...rest,
  });
}
