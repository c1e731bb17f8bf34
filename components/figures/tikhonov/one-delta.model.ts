import {
  add,
  bestDelta,
  dft,
  filterFactors,
  geomspace,
  magnitude,
  noiseAtSnr,
  noiseToSignalRatio,
  periodicConvolve,
  periodicTikhonovProblem,
  power,
  relativeError,
  scale,
  squaredMagnitude,
  tabulate,
  wienerDeconvolve,
} from '#numerics';
import { memoise } from '#runtime';

export interface Inputs {
  delta: number;
  tone: number;
  snr: number;
  seed: number;
  perBin: boolean;
}

export const PERIOD = 128;
export const DELTAS = geomspace(1e-6, 1, 61);
const h = scale([1, 4, 6, 4, 1], 1 / 16);

/** The amplitude of the cosine in each bin from 0 to n/2. */
const amplitudes = (x: Float64Array) =>
  magnitude(dft(x))
    .slice(0, PERIOD / 2 + 1)
    .map((size, k) => ((k % (PERIOD / 2) === 0 ? 1 : 2) * size) / PERIOD);

const observe = memoise((tone: number, snr: number, seed: number) => {
  const wave = (k: number, j: number) => Math.cos((2 * Math.PI * k * j) / PERIOD);
  const x = tabulate(PERIOD, (j) => wave(2, j) + 0.4 * wave(tone, j));
  const clean = periodicConvolve(x, h);
  const w = noiseAtSnr(clean, snr, seed);
  const y = add(clean, w);
  const problem = periodicTikhonovProblem(y, h);
  const best = bestDelta(problem, x);
  const deltaPerBin = noiseToSignalRatio(scale(squaredMagnitude(dft(x)), 1 / PERIOD), power(w));
  return {
    x,
    y,
    gains: problem.singularValues,
    deltaPerBin,
    errors: DELTAS.map((delta) => relativeError(problem.solve(delta), x)),
    best: { delta: best, error: relativeError(problem.solve(best), x) },
    perBinError: relativeError(wienerDeconvolve(y, h, deltaPerBin), x),
  };
});

export function model({ delta, tone, snr, seed, perBin }: Inputs) {
  const { gains, deltaPerBin, ...observed } = observe(tone, snr, seed);
  const estimate = wienerDeconvolve(observed.y, h, perBin ? deltaPerBin : delta);
  return {
    ...observed,
    estimate,
    error: relativeError(estimate, observed.x),
    factors: tabulate(PERIOD / 2 + 1, (k) => filterFactors([gains[k]], perBin ? deltaPerBin[k] : delta)[0]),
    trueAmplitudes: amplitudes(observed.x),
    amplitudes: amplitudes(estimate),
  };
}
