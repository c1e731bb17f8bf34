import { roundingFloor } from './blur.ts';
import { checkMatrix, withoutOverflow } from './checks.ts';
import { squaredMagnitude } from './complex.ts';
import {
  checkSameShape,
  imageFromSpectrum,
  imageSpectrum,
  psfSpectrum,
  type HalfSpectrum,
} from './half-spectrum.ts';
import { halfWidth } from './kernels/fft2.ts';
import { multiplyInPlace } from './kernels/real-filter.ts';
import { tabulateMatrix } from './matrices.ts';
import { decibels } from './measures.ts';
import type { Matrix, MatrixLike, Vector } from './types.ts';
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
  const bins = wienerGain(H.bins, noiseToSignal);
  const floor = roundingFloor(H.bins);
  const { re, im } = H.bins;
  for (let k = 0; k < re.length; k++) if (re[k] ** 2 + im[k] ** 2 <= floor) bins.re[k] = bins.im[k] = 0;
  multiplyInPlace(bins, Y.bins);
  withoutOverflow(bins.re, 'The product');
  withoutOverflow(bins.im, 'The product');
  return { ...Y, bins };
}

/** |Y|²/(rows·cols) in each bin of the half spectrum, so that white noise of variance σ² averages σ². */
export function imagePeriodogram({ rows, cols, bins }: HalfSpectrum): Float64Array {
  const powers = squaredMagnitude(bins);
  for (let k = 0; k < powers.length; k++) powers[k] /= rows * cols;
  return powers;
}

/**
 * The mean of `imagePeriodogram` in dB on evenly spaced rings of frequency, from 0 to 0.5 cycles per pixel:
 * `most` + 1 of them, or as many as a smaller image resolves.
 */
export function ringLevels({ rows, cols, bins }: HalfSpectrum, most = 96): Float64Array {
  const width = halfWidth(cols);
  const last = Math.min(most, rows >> 1, cols >> 1);
  const [totals, counts] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  for (let k = 0; k < rows; k++) {
    const down = Math.min(k, rows - k) / rows;
    for (let l = 0, at = k * width; l < width; l++, at++) {
      const ring = Math.floor(2 * last * Math.sqrt(down ** 2 + (l / cols) ** 2) + 0.5);
      if (ring > last) break;
      totals[ring] += bins.re[at] ** 2 + bins.im[at] ** 2;
      counts[ring]++;
    }
  }
  return totals.map((total, ring) => decibels(total / (rows * cols) / (counts[ring] || 1)));
}

function leftHalf(ratio: MatrixLike, image: MatrixLike): Float64Array {
  checkMatrix(ratio, 'noiseToSignal');
  checkSameShape(ratio, image, 'noiseToSignal', 'the image');
  return tabulateMatrix(ratio.rows, halfWidth(ratio.cols), (k, l) => ratio.data[k * ratio.cols + l]).data;
}
