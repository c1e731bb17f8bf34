import {
  add,
  blurSpectrum,
  deblurSpectrum,
  discPsf,
  fullSpectrum,
  gaussianPsf,
  imageFromSpectrum,
  imageSpectrum,
  magnitude,
  maxAbs,
  mod,
  motionPsf,
  normalisePsf,
  psfSpectrum,
  psnr,
  quantiseImage,
  scale,
  squaredMagnitude,
  sum,
  tabulate,
  vanishingEigenvalue,
  whiteNoise,
  type Matrix,
} from '#numerics';
import { memoise } from '#runtime';
import { centredLevels, forDisplay } from './levels.ts';

export const DRAWN_SIDE = 11;

type Shape = 'motion' | 'gaussian' | 'disc' | 'drawn';

export interface Inputs {
  picture: Matrix;
  shape: Shape;
  length: number;
  angle: number;
  width: number;
  radius: number;
  drawing: Float64Array;
  noise: number;
  rounded: boolean;
  seed: number;
}

/** Undefined for a drawing that cannot be scaled to sum to 1. */
const psfOf = memoise(
  (shape: Shape, length: number, angle: number, width: number, radius: number, drawing: Float64Array) => {
    if (shape === 'motion') return motionPsf(length, angle);
    if (shape === 'gaussian') return gaussianPsf(width);
    if (shape === 'disc') return discPsf(radius);
    if (Math.abs(sum(drawing)) <= 1e-9 * maxAbs(drawing)) return undefined;
    return normalisePsf({ rows: DRAWN_SIDE, cols: DRAWN_SIDE, data: drawing });
  },
);

const spectrumOf = memoise((picture: Matrix) => imageSpectrum(picture));
const unitNoise = memoise((pixels: number, seed: number) => whiteNoise(pixels, seed));

const blurBy = memoise((picture: Matrix, psf: Matrix) => {
  const { rows, cols } = picture;
  const H = psfSpectrum(psf, rows, cols);
  const full = fullSpectrum(H);
  const squares = squaredMagnitude(full);
  let [least, inverses] = [Infinity, 0];
  for (const square of squares) {
    least = Math.min(least, square);
    inverses += 1 / square;
  }
  const firstRow = magnitude({ re: full.re.subarray(0, cols), im: full.im.subarray(0, cols) });
  const erased = vanishingEigenvalue(H);
  const eigenvalues = {
    levels: centredLevels(H, 1),
    firstRow: tabulate(cols, (at) => firstRow[mod(at - (cols >> 1), cols)]),
    erased,
    smallest: erased ? 0 : Math.sqrt(least),
    noiseGain: erased ? Infinity : Math.sqrt(inverses / squares.length),
  };
  return { H, eigenvalues, clean: imageFromSpectrum(blurSpectrum(spectrumOf(picture), H)) };
});

export function model(inputs: Inputs) {
  const { picture, shape, length, angle, width, radius, drawing, noise, rounded, seed } = inputs;
  const psf = psfOf(shape, length, angle, width, radius, drawing);
  if (!psf) return undefined;
  const { H, eigenvalues, clean } = blurBy(picture, psf);
  const noisy =
    noise > 0 ? { ...clean, data: add(clean.data, scale(unitNoise(clean.data.length, seed), noise)) } : clean;
  const y = rounded ? quantiseImage(noisy) : noisy;
  const scored = (image: Matrix) => ({ image: forDisplay(image), psnr: psnr(image.data, picture.data) });
  return {
    psf,
    ...eigenvalues,
    blurred: scored(y),
    restored: eigenvalues.erased ? undefined : scored(imageFromSpectrum(deblurSpectrum(imageSpectrum(y), H))),
  };
}

export type Result = ReturnType<typeof model>;
