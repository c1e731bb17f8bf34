import { tabulateMatrix, type Matrix, type MatrixLike } from '#numerics';

/** A PSF with odd sides in the middle of a square that reaches `reach` pixels from its centre. */
export function framedPsf({ rows, cols, data }: MatrixLike, reach: number): Matrix {
  const [top, left] = [reach - (rows >> 1), reach - (cols >> 1)];
  return tabulateMatrix(2 * reach + 1, 2 * reach + 1, (i, j) =>
    i < top || i >= top + rows || j < left || j >= left + cols ? 0 : data[(i - top) * cols + j - left],
  );
}
