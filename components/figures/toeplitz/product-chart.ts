import type { Matrix, Vector } from '#numerics';
import { box, formatRounded, labels, matrixChart, type MarkList, type Role } from '#plots';

export interface Entries {
  values: Vector;
  roleOf(index: number): Role;
}

interface Options {
  title?: string;
  /** The magnitude that gets the deepest shade. */
  limit: number;
  marks?: MarkList;
}

function vectorMarks({ values, roleOf }: Entries, x: number, halfWidth: number) {
  return Array.from(values).flatMap((value, y) => [
    box({ x: [x - halfWidth, x + halfWidth], y: [y - 0.47, y + 0.47], role: roleOf(y), faint: true }),
    labels([{ x, y, text: formatRounded(value, 1) }], { role: roleOf(y), fontSize: 13 }),
  ]);
}

/** A matrix, a vector and their product, written out side by side. */
export function productChart(matrix: Matrix, factor: Entries, product: Entries, options: Options) {
  const { rows, cols } = matrix;
  const middle = (Math.min(rows, cols) - 1) / 2;
  const signs = [
    { x: cols - 0.2, y: middle, text: '·' },
    { x: cols + 1.45, y: middle, text: '=' },
  ];
  return matrixChart(matrix, {
    ...options,
    role: 'h',
    x: { hidden: true, domain: [-0.6, cols + 3.1] },
    y: { hidden: true, domain: [Math.max(rows, cols, 5) - 0.4, -0.6] },
    marks: [
      ...vectorMarks(factor, cols + 0.6, 0.5),
      ...vectorMarks(product, cols + 2.4, 0.6),
      labels(signs, { role: 'ink', fontSize: 16 }),
      ...(options.marks ?? []),
    ],
  });
}
