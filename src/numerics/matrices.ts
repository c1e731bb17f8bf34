import { checkMatrix, checkVector } from './checks.ts';
import type { Matrix, MatrixLike, Vector } from './types.ts';
import { tabulate } from './vectors.ts';

/** The matrix whose entry (i, j) is f(i, j). */
export function tabulateMatrix(rows: number, cols: number, f: (i: number, j: number) => number): Matrix {
  const data = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i * cols + j] = f(i, j);
  return { rows, cols, data };
}

export const matrixRow = ({ cols, data }: MatrixLike, i: number): Float64Array =>
  tabulate(cols, (j) => data[i * cols + j]);

export const matrixColumn = ({ rows, cols, data }: MatrixLike, j: number): Float64Array =>
  tabulate(rows, (i) => data[i * cols + j]);

export const transpose = ({ rows, cols, data }: MatrixLike): Matrix =>
  tabulateMatrix(cols, rows, (i, j) => data[j * cols + i]);

/** The product A x. */
export function applyMatrix(matrix: MatrixLike, x: Vector): Float64Array {
  checkMatrix(matrix, 'The matrix');
  checkVector(x, 'x');
  const { rows, cols, data } = matrix;
  if (x.length !== cols) throw new RangeError(`The matrix has ${cols} columns but x has length ${x.length}.`);
  return tabulate(rows, (i) => {
    let total = 0;
    for (let j = 0; j < cols; j++) total += data[i * cols + j] * x[j];
    return total;
  });
}
