import { checkSameLength } from './checks.ts';
import type { Vector } from './types.ts';
import { dot, subtract } from './vectors.ts';

export function sum(x: Vector): number {
  let total = 0;
  for (let j = 0; j < x.length; j++) total += x[j];
  return total;
}

export const mean = (x: Vector): number => sum(x) / x.length;

export function median(x: Vector): number {
  const sorted = Float64Array.from(x).sort();
  return (sorted[(x.length - 1) >> 1] + sorted[x.length >> 1]) / 2;
}

export const norm = (x: Vector): number => Math.sqrt(dot(x, x));

/** The mean square. */
export const power = (x: Vector): number => dot(x, x) / x.length;

/** The mean square about the mean. */
export const variance = (x: Vector): number => Math.max(0, power(x) - mean(x) ** 2);

export function maxAbs(x: Vector): number {
  let largest = 0;
  for (let j = 0; j < x.length; j++) largest = Math.max(largest, Math.abs(x[j]));
  return largest;
}

/** The first index of the largest value among `from` … `to` − 1. */
export function argmax(x: Vector, from = 0, to = x.length): number {
  let best = from;
  for (let j = from + 1; j < to; j++) if (x[j] > x[best]) best = j;
  return best;
}

/** The first index of the largest magnitude among `from` … `to` − 1. */
export function argmaxAbs(x: Vector, from = 0, to = x.length): number {
  let best = from;
  for (let j = from + 1; j < to; j++) if (Math.abs(x[j]) > Math.abs(x[best])) best = j;
  return best;
}

function squaredDistance(a: Vector, b: Vector): number {
  checkSameLength(a, b, 'The first vector', 'the second');
  let total = 0;
  for (let j = 0; j < a.length; j++) total += (a[j] - b[j]) * (a[j] - b[j]);
  return total;
}

export const maxDifference = (a: Vector, b: Vector): number => maxAbs(subtract(a, b));

/** ‖estimate − truth‖ / ‖truth‖, or the absolute error where the truth is zero. */
export const relativeError = (estimate: Vector, truth: Vector): number =>
  Math.sqrt(squaredDistance(estimate, truth)) / (norm(truth) || 1);

/** A power ratio in dB, held within ±400 dB so that silence and exactness stay finite. */
export const decibels = (powerRatio: number): number =>
  10 * Math.log10(Math.min(1e40, Math.max(1e-40, powerRatio)));

/** The truth's power over the error's, in dB. */
export const snr = (estimate: Vector, truth: Vector): number =>
  -decibels(relativeError(estimate, truth) ** 2);

/** The squared peak value over the mean squared error, in dB. */
export const psnr = (estimate: Vector, truth: Vector, peak = 1): number =>
  -decibels(squaredDistance(estimate, truth) / truth.length / peak ** 2);
