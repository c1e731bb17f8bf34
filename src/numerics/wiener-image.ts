import { VANISHING_EIGENVALUE } from './blur.ts';
import { checkMatrix } from './checks.ts';
import { multiply, squaredMagnitude, weight } from './complex.ts';
import {
  checkSameShape,
  imageFromSpectrum,
  imageSpectrum,
  psfSpectrum,
  type HalfSpectrum,
} from './half-spectrum.ts';
import { halfWidth } from './kernels/fft2.ts';
import { tabulateMatrix } from './matrices.ts';
import { maxAbs } from './measures.ts';
import type { ComplexVector, Matrix, MatrixLike, Vector } from './types.ts';
import { scale } from './vectors.ts';
import { wienerGain } from './wiener.ts';

/**
 * Undoes `blur` with the Wiener gain. `noiseToSignal` is S_ww/S_xx: one number, or a matrix of the image's shape
 * laid out as by `dft2`. Only its columns 0 … floor(cols/2) are read, since a real image's spectrum is symmetric.
 */
export function wienerDeblur(image: MatrixLike, psf: MatrixLike, noiseToSignal: number | MatrixLike): Matrix {
  const Y = imageSpectrum(image);
  const H = psfSpectrum(psf, image.rows, image.cols);
  const ratio = typeof noiseToSignal === 'number' ? noiseToSignal : leftHalf(noiseToSignal, image);
  return imageFromSpectrum(wienerDeblurSpectrum(Y, H, ratio));
}

/** The middle step of `wienerDeblur`. The ratio is one number, or one for each bin of the half spectrum. */
export function wienerDeblurSpectrum(
  Y: HalfSpectrum,
  H: HalfSpectrum,
  noiseToSignal: number | Vector,
): HalfSpectrum {
  checkSameShape(Y, H, "The image's spectrum", "the PSF's");
  const G = wienerGain(withoutRounding(H.bins), noiseToSignal);
  return { ...Y, bins: multiply(G, Y.bins) };
}

/** |Y|²/(rows·cols) in each bin of the half spectrum, so that white noise of variance σ² averages σ². */
export const imagePeriodogram = ({ rows, cols, bins }: HalfSpectrum): Float64Array =>
  scale(squaredMagnitude(bins), 1 / (rows * cols));

function leftHalf(ratio: MatrixLike, image: MatrixLike): Float64Array {
  checkMatrix(ratio, 'noiseToSignal');
  checkSameShape(ratio, image, 'noiseToSignal', 'the image');
  return tabulateMatrix(ratio.rows, halfWidth(ratio.cols), (k, l) => ratio.data[k * ratio.cols + l]).data;
}

function withoutRounding(H: ComplexVector): ComplexVector {
  const power = squaredMagnitude(H);
  const floor = VANISHING_EIGENVALUE ** 2 * maxAbs(power);
  return weight(
    H,
    power.map((value) => (value > floor ? 1 : 0)),
  );
}
