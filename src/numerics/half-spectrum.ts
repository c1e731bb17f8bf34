import { checkInteger, checkMatrix, withoutOverflow } from './checks.ts';
import { inverseRealFft2, mirrorSpectrum2, realFft2 } from './kernels/fft2.ts';
import type { ComplexMatrix, ComplexVector, Matrix, MatrixLike } from './types.ts';

/**
 * The 2D DFT of a real rows × cols image without the half that conjugate symmetry repeats: `bins` holds
 * columns 0 … floor(cols/2), row-major. No function modifies one, so it can be kept while a slider moves.
 */
export interface HalfSpectrum {
  rows: number;
  cols: number;
  bins: ComplexVector;
}

/** `dft2` of a real image, in half the time and memory. Throws on empty, misshapen or non-finite input. */
export function imageSpectrum(image: MatrixLike): HalfSpectrum {
  checkMatrix(image, 'The image');
  const { rows, cols } = image;
  return { rows, cols, bins: realFft2(image, rows, cols) };
}

/** The spectrum of a PSF wound round a rows × cols image, with its entry floor(size/2) at pixel (0, 0). */
export function psfSpectrum(psf: MatrixLike, rows: number, cols: number): HalfSpectrum {
  checkMatrix(psf, 'The PSF');
  checkInteger(rows, 'The number of rows', 1);
  checkInteger(cols, 'The number of columns', 1);
  return { rows, cols, bins: realFft2(psf, rows, cols, -(psf.rows >> 1), -(psf.cols >> 1)) };
}

/** The inverse of `imageSpectrum`. Throws if the pixels overflow. */
export const imageFromSpectrum = ({ rows, cols, bins }: HalfSpectrum): Matrix => ({
  rows,
  cols,
  data: withoutOverflow(inverseRealFft2(bins, rows, cols), 'The image'),
});

/** All rows × cols bins, laid out as `dft2` gives them. */
export function fullSpectrum({ rows, cols, bins }: HalfSpectrum): ComplexMatrix {
  withoutOverflow(bins.re, 'The transform');
  withoutOverflow(bins.im, 'The transform');
  return mirrorSpectrum2(bins, rows, cols);
}

export function checkSameShape(
  a: { rows: number; cols: number },
  b: { rows: number; cols: number },
  nameA: string,
  nameB: string,
): void {
  if (a.rows !== b.rows || a.cols !== b.cols) {
    throw new RangeError(
      `${nameA} is ${a.rows}×${a.cols} but ${nameB} is ${b.rows}×${b.cols}: they must match.`,
    );
  }
}
