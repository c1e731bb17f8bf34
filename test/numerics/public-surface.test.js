import { describe, expect, it } from 'vitest';
import * as numerics from '#numerics';

const PROMISED = `dft idft dftNaive fftRecursive convolve periodicConvolve circulant circulantEigenvalues
  splitFrequencies dft2 idft2 blur deblur estimatePsf toeplitz toeplitzMultiply toeplitzSolve estimateChannel
  polynomialDivide spectralDivide wienerDeconvolve tikhonovDeconvolve realCepstrum complexCepstrum
  inverseComplexCepstrum impulseResponse estimateMotionBlur`.split(/\s+/);

it('exports every function that scripts may rely on, and none of the argument checks', () => {
  expect(PROMISED.filter((name) => typeof numerics[name] !== 'function')).toEqual([]);
  expect(Object.keys(numerics).filter((name) => name.startsWith('check'))).toEqual([]);
});

const noise = (n) => numerics.whiteNoise(n, n);
const square = { rows: 3, cols: 3, data: noise(9) };

describe('arguments are never modified', () => {
  it.each([
    ['dft', noise(12)],
    ['dft', { re: noise(101), im: noise(101) }],
    ['idft', { re: noise(8), im: noise(8) }],
    ['convolve', noise(9), noise(4), 'same'],
    ['convolve', noise(3000), noise(500)],
    ['convolveByPadding', noise(9), noise(4)],
    ['periodicConvolve', noise(6), noise(9)],
    ['circulant', noise(4)],
    ['circulantEigenvalues', noise(5)],
    ['splitFrequencies', noise(9), 2],
    ['eigenpairs', square],
    ['alignEigenpairs', numerics.eigenpairs(square)],
    ['inFourierBasis', square],
    ['detrend', noise(9), 2],
    ['amplitudeSpectrum', noise(9), 'hann'],
    ['leakyAccumulator', noise(9), 0.5],
    ['clip', noise(9), 0.5],
    ['runningMedian', noise(9), 3],
    ['median', noise(9)],
    ['fillGaps', Float64Array.of(1, NaN, 3)],
    ['add', noise(3), noise(3)],
    ['scale', noise(3), 2],
  ])('%s', (name, ...args) => {
    const before = structuredClone(args);
    numerics[name](...args);
    expect(args).toEqual(before);
  });
});

describe('errors name the cause', () => {
  it.each([
    [
      'convolve',
      [
        [1, NaN, 3, 4, 5],
        [1, 1],
      ],
      /x holds NaN at index 1/,
    ],
    ['convolve', [[1], []], /h is empty/],
    ['convolve', [[1], [1], 'middle'], /one of full, same, valid, not "middle"/],
    ['convolve', [[1e200], [1e200]], /convolution overflowed/],
    ['convolveDirect', [[1e200], [1e200]], /convolution overflowed/],
    ['convolutionMatrix', [[1, 2], 0], /length of x must be a whole number/],
    ['dft', [[]], /x is empty/],
    ['dft', ['123'], /x must be an array of numbers/],
    ['dft', [null], /x must be an array of numbers/],
    ['dft', [[1, '2']], /at index 1/],
    ['dft', [{ re: [1, 2], im: [0] }], /x.re has length 2 but x.im has length 1/],
    ['idft', [{ re: [1], im: [Infinity] }], /c.im holds Infinity at index 0/],
    ['periodicConvolve', [[1], [0, NaN]], /h holds NaN at index 1/],
    ['periodicConvolve', [[1e200], [1e200]], /overflowed/],
    ['periodicConvolveDirect', [[1e200], [1e200]], /overflowed/],
    ['delay', [[1], 0.5], /lag must be a whole number/],
    ['wrap', [[1], 0], /period must be a whole number of at least 1/],
    ['circulant', [[]], /p is empty/],
    ['circulantEigenvalues', [[NaN]], /p holds NaN/],
    ['splitFrequencies', [[1, 2], -1], /k must be .* not negative/],
    ['applyMatrix', [square, [1, 2]], /3 columns but x has length 2/],
    ['applyMatrix', [{ rows: 2, cols: 2, data: [1] }, [1, 2]], /2×2 but its data has length 1/],
    ['add', [[1], [1, 2]], /length 1 but the second has length 2/],
    ['fillGaps', [[NaN, NaN]], /only gaps/],
    ['fourierMatrix', [2.5], /size must be a whole number/],
    ['fourierColumn', [4, 4], /column must be a whole number from 0 to 3/],
    ['inFourierBasis', [{ rows: 1, cols: 2, data: [1, 2] }], /must be square/],
    ['detrend', [[1, 2], 2], /degree 2 needs at least 3 samples, but y has 2/],
    ['amplitudeSpectrum', [[1, 2], 'hamming'], /one of boxcar, hann/],
    ['strongestPeak', [[5, 0, 0], 4], /constant, so it has no period/],
    ['strongestPeak', [[5, 1, 0], 8], /8 samples has 5 bins, not 3/],
  ])('%s of %j', (name, args, message) => {
    expect(() => numerics[name](...args)).toThrow(message);
  });
});
