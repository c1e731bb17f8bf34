import { entry, magnitude, maxAbs, type ComplexVectorLike } from '#numerics';
import {
  chart,
  formatComplex,
  indexAxis,
  pickIndex,
  selectionRing,
  stems,
  textView,
  type Chart,
  type Role,
  type Span,
  type TextView,
} from '#plots';

interface MagnitudeOptions {
  name: string;
  role: Role;
  /** The figure's parameter `k`, which pointing sets. */
  k: number;
  axis?: string;
  /** A transform whose sizes the scale covers too, so that the two can be compared. */
  sharedWith?: ComplexVectorLike;
}

/** The sizes of a short transform, with one entry ringed. */
export function magnitudeChart(c: ComplexVectorLike, options: MagnitudeOptions): Chart {
  const { name, role, k, axis = 'bin k', sharedWith = c } = options;
  const sizes = magnitude(c);
  return chart({
    x: indexAxis(axis, sizes.length - 1),
    y: { label: `|${name}_k|`, include: [0, 1, maxAbs(magnitude(sharedWith))] },
    marks: [stems(sizes, { role }), selectionRing(k, sizes[k])],
    surface: pickIndex(`The entry of ${name} to explain`, 'k', k, { hover: true }),
  });
}

/** Y_k as the product of a gain and X_k, with the numbers. */
export function productLine(
  gainName: string,
  k: number,
  ...[gains, X, Y]: [gains: ComplexVectorLike, X: ComplexVectorLike, Y: ComplexVectorLike]
): TextView {
  const span = (text: string, role: Role): Span => ({ text, role, strong: true });
  const number = (c: ComplexVectorLike) => formatComplex(entry(c, k)).replaceAll(' ', '\u00a0');
  return textView([
    span(`Y_{${k}}`, 'y'),
    ' = ',
    span(`${gainName}_{${k}}`, 'h'),
    span(`\u2009X_{${k}}`, 'x'),
    ' = ',
    span(`(${number(gains)})`, 'h'),
    span(`(${number(X)})`, 'x'),
    ' = ',
    span(number(Y), 'y'),
  ]);
}
