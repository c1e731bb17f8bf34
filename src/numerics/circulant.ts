import { checkVector } from './checks.ts';
import { dft } from './dft.ts';
import { tabulateMatrix } from './matrices.ts';
import type { ComplexVector, Matrix, Vector } from './types.ts';
import { mod } from './vectors.ts';

/** The circulant matrix with first column p: entry (i, j) is p_((i−j) mod n). */
export function circulant(p: Vector): Matrix {
  checkVector(p, 'p');
  const n = p.length;
  return tabulateMatrix(n, n, (i, j) => p[mod(i - j, n)]);
}

/** The eigenvalues F_n p of circulant(p). Entry k belongs to column k of conj(F_n). */
export function circulantEigenvalues(p: Vector): ComplexVector {
  checkVector(p, 'p');
  return dft(p);
}
