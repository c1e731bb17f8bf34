import type { ComplexVectorLike } from '#numerics';
import {
  box,
  chart,
  complexPlane,
  fittedPlane,
  labels,
  matrixChart,
  outlineCells,
  points,
  segments,
  type Chart,
  type Handle,
  type Point,
} from '#plots';
import type { Inputs, Result } from './fourier-matrix.model.ts';

const ORIGIN = { x: 0, y: 0 };
const HALF_ARROW = 0.36;

const pointOf = ({ re, im }: ComplexVectorLike, j: number): Point => ({ x: re[j], y: im[j] });

/** F_n with each entry as an arrow. The rows run downwards, so the imaginary part changes sign. */
export function arrowMatrix({ matrix }: Result, { n, k, l }: Inputs): Chart {
  const arrows = Array.from(matrix.re, (re, at): [Point, Point] => {
    const along = (part: number) => ({
      x: (at % n) + part * re,
      y: Math.floor(at / n) - part * matrix.im[at],
    });
    return [along(-HALF_ARROW), along(HALF_ARROW)];
  });
  const isChosen = (_: unknown, at: number) => at % n === k || at % n === l;
  const handle = (name: 'k' | 'l', x: number, y: number): Handle => ({
    label: `Column ${name}`,
    at: { x, y },
    step: { x: 1 },
    move: (to) => ({ [name]: Math.min(to.x, n - 1) }),
  });
  const margin = 0.5 + n / 9;
  return chart({
    title: `F_{${n}}, each entry as an arrow`,
    x: { label: 'column', integer: true, domain: [-0.5, n - 0.5] },
    y: {
      label: 'row j',
      integer: true,
      domain: [n - 1 + margin, -margin],
      ticks: Array.from({ length: n }, (_, j) => j).filter((j) => n <= 10 || j % 2 === 0),
    },
    equal: true,
    bare: true,
    marks: [
      ...[k, l].map((column) => box({ x: [column - 0.5, column + 0.5], role: 'accent' })),
      segments(arrows, { role: 'muted', width: 1, arrows: true }),
      segments(arrows.filter(isChosen), { role: 'accent', width: 1.75, arrows: true }),
    ],
    handles: [handle('k', k, -0.5 - n / 18), handle('l', l, n - 0.5 + n / 18)],
  });
}

/** The indices of the products that coincide with product j. */
function coinciding(j: number, sides: number, n: number): string {
  const indices = Array.from({ length: n / sides }, (_, lap) => j + lap * sides);
  return (indices.length > 2 ? [j, j + sides, '…'] : indices).join(', ');
}

export function productArrows({ products, sides }: Result, { n }: Inputs): Chart {
  const tips = Array.from({ length: sides }, (_, j) => pointOf(products, j));
  const names = tips.map(({ x, y }, j) => ({
    x: (sides < n ? 1.35 : 1.25) * x,
    y: sides < n && Math.abs(y) < 0.01 ? 0.2 : 1.25 * y,
    text: coinciding(j, sides, n),
  }));
  return complexPlane({
    radius: 1.7,
    unitCircle: true,
    marks: [
      segments(
        tips.map((tip) => [ORIGIN, tip]),
        { role: 'accent', arrows: true },
      ),
      labels(names, { role: 'ink', fontSize: 11 }),
    ],
  });
}

export function chainOfProducts({ chain, total }: Result, { n }: Inputs): Chart {
  return fittedPlane(
    [chain],
    [
      segments(
        Array.from({ length: n }, (_, j) => [pointOf(chain, j), pointOf(chain, j + 1)]),
        { role: 'accent', arrows: true, width: 2 },
      ),
      points({ re: [total.re], im: [total.im] }, { role: 'ink', symbol: 'ring', size: 6, label: 'sum' }),
    ],
  );
}

export const innerProductTable = ({ all }: Result, { k, l }: Inputs): Chart =>
  matrixChart(all, {
    x: { label: 'l' },
    y: { label: 'k' },
    marks: [outlineCells({ rows: [k, k], cols: [l, l] }, { role: 'accent' })],
    surface: {
      type: 'pick',
      label: 'The pair of columns',
      at: { x: l, y: k },
      step: { x: 1, y: 1 },
      move: ({ x, y }) => ({ l: x, k: y }),
    },
  });
