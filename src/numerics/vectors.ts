import { checkInteger, checkSameLength } from './checks.ts';
import type { Vector } from './types.ts';

/** The remainder in 0 … n − 1, for negative j too. */
export const mod = (j: number, n: number): number => ((j % n) + n) % n;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** The vector (f(0), …, f(n − 1)). */
export function tabulate(n: number, f: (j: number) => number): Float64Array {
  const x = new Float64Array(n);
  for (let j = 0; j < n; j++) x[j] = f(j);
  return x;
}

/** n evenly spaced values, both ends included. */
export const linspace = (from: number, to: number, n: number): Float64Array =>
  tabulate(n, (j) => (n === 1 ? from : from + ((to - from) * j) / (n - 1)));

/** n values in geometric progression, both ends included. */
export const geomspace = (from: number, to: number, n: number): Float64Array =>
  linspace(Math.log(from), Math.log(to), n).map(Math.exp);

/** n samples, all 0 but for a 1 at index `at`. */
export const impulse = (n: number, at = 0): Float64Array => tabulate(n, (j) => (j === at ? 1 : 0));

/** x cut or padded with zeros to n samples. */
export function padTo(x: Vector, n: number): Float64Array {
  checkInteger(n, 'The padded length', 0);
  if (x.length > n) return tabulate(n, (j) => x[j]);
  const padded = new Float64Array(n);
  padded.set(x);
  return padded;
}

/** x moved `lag` samples later within n samples; zeros enter and the rest falls off. */
export function delay(x: Vector, lag: number, n = x.length): Float64Array {
  if (!Number.isInteger(lag)) throw new RangeError(`The lag must be a whole number, not ${lag}.`);
  const moved = new Float64Array(n);
  const end = Math.min(n, x.length + lag);
  for (let j = Math.max(0, lag); j < end; j++) moved[j] = x[j - lag];
  return moved;
}

/** x moved `lag` samples later, round a circle. */
export const rotate = (x: Vector, lag: number): Float64Array =>
  tabulate(x.length, (j) => x[mod(j - lag, x.length)]);

/** a + factor · b. */
export function addScaled(a: Vector, b: Vector, factor: number): Float64Array {
  checkSameLength(a, b, 'The first vector', 'the second');
  const result = new Float64Array(a);
  for (let j = 0; j < result.length; j++) result[j] += factor * b[j];
  return result;
}

export const add = (a: Vector, b: Vector): Float64Array => addScaled(a, b, 1);

export const subtract = (a: Vector, b: Vector): Float64Array => addScaled(a, b, -1);

export function scale(x: Vector, factor: number): Float64Array {
  const result = new Float64Array(x);
  for (let j = 0; j < result.length; j++) result[j] *= factor;
  return result;
}

export function dot(a: Vector, b: Vector): number {
  checkSameLength(a, b, 'The first vector', 'the second');
  let total = 0;
  for (let j = 0; j < a.length; j++) total += a[j] * b[j];
  return total;
}
