import { EigenvalueDecomposition, Matrix as LibraryMatrix } from 'ml-matrix';
import { checkInteger, checkVector, withoutOverflow } from './checks.ts';
import { complexZeros, entry, modulus, tabulateComplex } from './complex.ts';
import type { ComplexVector, Vector } from './types.ts';
import { padTo, tabulate } from './vectors.ts';

export const MAX_ZEROS = 256;

/**
 * The zeros of H(z) = Σ_j h_j z^(−j), largest first: the eigenvalues of the companion matrix, as in NumPy's
 * `roots`. Leading zeros of h are a delay and add none; trailing ones add zeros at the origin. A zero of
 * multiplicity m is found to about 16/m digits. Throws if h is all zeros or has more than `MAX_ZEROS`.
 */
export function polynomialZeros(h: Vector): ComplexVector {
  checkVector(h, 'h');
  const taps = Float64Array.from(h);
  const first = taps.findIndex((tap) => tap !== 0);
  if (first < 0) throw new RangeError('h is all zeros, so every z is a zero of H.');
  const degree = h.length - 1 - first;
  checkInteger(degree, 'The degree of h', 0, MAX_ZEROS);
  const found = companionEigenvalues(taps.subarray(first, taps.findLastIndex((tap) => tap !== 0) + 1));
  const all = { re: padTo(found.re, degree), im: padTo(found.im, degree) };
  const zeros = Array.from({ length: degree }, (_, k) => entry(all, k));
  zeros.sort((a, b) => modulus(b) - modulus(a) || b.im - a.im);
  return tabulateComplex(degree, (k) => zeros[k]);
}

function companionEigenvalues(taps: Float64Array): ComplexVector {
  const degree = taps.length - 1;
  if (degree === 0) return complexZeros(0);
  // The solver does not balance its matrix, so z is measured in units of the zeros' geometric mean.
  const unit = Math.abs(taps[degree] / taps[0]) ** (1 / degree);
  const firstRow = tabulate(degree, (j) => -taps[j + 1] / taps[0] / unit ** (j + 1));
  withoutOverflow(
    firstRow.map((value) => value * value),
    'The companion matrix',
  );
  const companion = LibraryMatrix.zeros(degree, degree).setRow(0, Array.from(firstRow));
  for (let i = 1; i < degree; i++) companion.set(i, i - 1, 1);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
  return {
    re: Float64Array.from(realEigenvalues, (value) => unit * value),
    im: Float64Array.from(imaginaryEigenvalues, (value) => unit * value),
  };
}
