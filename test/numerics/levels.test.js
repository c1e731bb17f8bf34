import { expect, it } from 'vitest';
import {
  argmax,
  blockLevels,
  divisionGains,
  exponentialSweep,
  imageSpectrum,
  magnitude,
  matrixColumn,
  octaveSpectrogram,
  power,
  psfEigenvalues,
  psfSpectrum,
  ringLevels,
  tabulateMatrix,
} from '#numerics';
import { noiseImage } from '../support/images.js';

it('gives the level of each block, and of a last short one', () => {
  expect(blockLevels(Float64Array.of(2, -2, 20, 20, 0.2), 2, 2)).toBeNear([0, 20, -20]);
});

it('shows an exponential sweep over the top six octaves as the diagonal', () => {
  const sweep = exponentialSweep({ from: 125, to: 8000, duration: 4, sampleRate: 16_000 });
  const { levels, band } = octaveSpectrogram(sweep, 16_000);
  expect(band).toEqual([125, 8000]);
  for (const t of [40, 70, 100]) {
    expect(Math.abs(argmax(matrixColumn(levels, t)) - (t * levels.rows) / levels.cols)).toBeLessThanOrEqual(
      2,
    );
  }
});

it('puts a wave on the ring of its frequency', () => {
  const wave = tabulateMatrix(32, 32, (i, j) => 1 + Math.cos((2 * Math.PI * (3 * i + 4 * j)) / 32));
  const rings = ringLevels(imageSpectrum(wave));
  expect([rings.length, argmax(rings, 1)]).toEqual([17, 5]);
  expect(rings[0]).toBeNear(10 * Math.log10(32 * 32));
});

it.each([6, 7])('finds the gains of division from half of %i columns', (cols) => {
  const psf = noiseImage(3, 3);
  const sizes = magnitude(psfEigenvalues(psf, 5, cols));
  const { smallest, noiseGain } = divisionGains(psfSpectrum(psf, 5, cols));
  expect([smallest, noiseGain ** 2]).toBeNear([Math.min(...sizes), power(sizes.map((size) => 1 / size))]);
});
