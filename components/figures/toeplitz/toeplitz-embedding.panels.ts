import { maxAbs, type Matrix, type Vector } from '#numerics';
import {
  box,
  explanation,
  formatRounded,
  labels,
  matrixChart,
  outlineCells,
  type MarkList,
  type Role,
} from '#plots';
import type { Inputs, Result } from './toeplitz-embedding.model.ts';

interface Entries {
  values: Vector;
  roleOf(index: number): Role;
}

interface Options {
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
function productChart(matrix: Matrix, factor: Entries, product: Entries, options: Options) {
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

export const directProduct = ({ matrix, y }: Result, { x, m, n }: Inputs) =>
  productChart(
    matrix,
    { values: x, roleOf: () => 'x' },
    { values: y, roleOf: () => 'y' },
    { limit: maxAbs(matrix.data) || 1, marks: [outlineCells({ rows: [0, m - 1], cols: [0, n - 1] })] },
  );

export function embeddedProduct({ matrix, embedding }: Result, { m, n, size }: Inputs) {
  if (!embedding) {
    return explanation(
      `A ${size} × ${size} matrix has no ${m} × ${n} corner. Raise L to at least ${Math.max(m, n)}.`,
    );
  }
  const { padded, product, corrupted, errors } = embedding;
  return productChart(
    embedding.matrix,
    { values: padded, roleOf: (j) => (j < n ? 'x' : 'muted') },
    { values: product, roleOf: (i) => (i >= m ? 'muted' : errors[i] === 0 ? 'y' : 'warning') },
    {
      limit: maxAbs(matrix.data) || 1,
      marks: [
        outlineCells({ rows: [0, m - 1], cols: [0, n - 1] }),
        ...corrupted.map(({ i, j }, at) =>
          outlineCells(
            { rows: [i, i], cols: [j, j] },
            { role: 'warning', width: 3, label: at === 0 ? 'wrong' : undefined },
          ),
        ),
        ...Array.from(
          errors,
          (error, i) =>
            error !== 0 &&
            box({
              x: [size + 1.8, size + 3],
              y: [i - 0.47, i + 0.47],
              outline: true,
              role: 'warning',
              width: 3,
            }),
        ),
      ],
    },
  );
}
