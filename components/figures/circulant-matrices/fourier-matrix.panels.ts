import type { ComplexVectorLike } from '#numerics';
import {
  box,
  chart,
  complexPlane,
  labels,
  points,
  segments,
  type Chart,
  type Handle,
  type Interval,
  type Point,
} from '#plots';
import type { Inputs, Result } from './fourier-matrix.model.ts';

const ORIGIN = { x: 0, y: 0 };
const HAND = 0.42;

const pointOf = ({ re, im }: ComplexVectorLike, j: number): Point => ({ x: re[j], y: im[j] });

/** F_n with each entry as a clock hand. The rows run downwards, so the imaginary part changes sign. */
export function clockMatrix({ matrix }: Result, { n, k, l }: Inputs): Chart {
  const hands = Array.from(matrix.re, (re, at): [Point, Point] => {
    const centre = { x: at % n, y: Math.floor(at / n) };
    return [centre, { x: centre.x + HAND * re, y: centre.y - HAND * matrix.im[at] }];
  });
  const isChosen = ([{ x }]: [Point, Point]) => x === k || x === l;
  const pivots = { re: hands.map(([{ x }]) => x), im: hands.map(([{ y }]) => y) };
  const handle = (name: 'k' | 'l', x: number, y: number): Handle => ({
    label: `Column ${name}`,
    at: { x, y },
    step: { x: 1 },
    move: (to) => ({ [name]: Math.min(to.x, n - 1) }),
  });
  const margin = 0.5 + n / 14;
  return chart({
    title: `F_{${n}}, each entry as a clock hand`,
    x: { label: 'column', integer: true, domain: [-0.5, n - 0.5] },
    y: { label: 'row j', integer: true, domain: [n - 1 + margin, -margin], ticks: [0, n >> 1, n - 1] },
    equal: true,
    bare: true,
    marks: [
      ...[k, l].map((column) => box({ x: [column - 0.5, column + 0.5], role: 'accent' })),
      points(pivots, { role: 'muted', size: n > 10 ? 1.5 : 2 }),
      segments(hands, { role: 'muted', width: 1.25 }),
      segments(hands.filter(isChosen), { role: 'accent', width: 2.25 }),
    ],
    handles: [handle('k', k, 0.25 - 1.2 * margin), handle('l', l, n - 1.25 + 1.2 * margin)],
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
    x: 1.25 * x,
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
  const spanOf = (values: Float64Array) => Math.max(...values) - Math.min(...values);
  const reach = 0.6 * Math.max(2, spanOf(chain.re), spanOf(chain.im));
  const around = (values: Float64Array): Interval => {
    const middle = Math.min(...values) + spanOf(values) / 2;
    return [middle - reach, middle + reach];
  };
  return chart({
    x: { label: 'real part', domain: around(chain.re) },
    y: { label: 'imaginary part', domain: around(chain.im) },
    equal: true,
    marks: [
      segments(
        Array.from({ length: n }, (_, j) => [pointOf(chain, j), pointOf(chain, j + 1)]),
        { role: 'accent', arrows: true, width: 2 },
      ),
      points({ re: [total.re], im: [total.im] }, { role: 'ink', symbol: 'ring', size: 6, label: 'sum' }),
    ],
  });
}
