import { checkSameLength, isComplex, withoutOverflow } from './checks.ts';
import type { Complex, ComplexVector, ComplexVectorLike, Vector } from './types.ts';
import { mod, scale, tabulate } from './vectors.ts';

export const complexZeros = (n: number): ComplexVector => ({
  re: new Float64Array(n),
  im: new Float64Array(n),
});

/** A complex copy of a real or complex vector. */
export const toComplex = (x: Vector | ComplexVectorLike): ComplexVector =>
  isComplex(x)
    ? { re: new Float64Array(x.re), im: new Float64Array(x.im) }
    : { re: new Float64Array(x), im: new Float64Array(x.length) };

/** The complex vector (f(0), …, f(n − 1)). */
export function tabulateComplex(n: number, f: (j: number) => Complex): ComplexVector {
  const c = complexZeros(n);
  for (let j = 0; j < n; j++) ({ re: c.re[j], im: c.im[j] } = f(j));
  return c;
}

export const entry = (c: ComplexVectorLike, k: number): Complex => ({ re: c.re[k], im: c.im[k] });

export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });

export const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export const modulus = (z: Complex): number => Math.hypot(z.re, z.im);

/** ω_n^k = exp(−2πi k/n). Reducing k first keeps the angle small, and so exact to rounding. */
export function rootOfUnity(n: number, k = 1): Complex {
  const angle = (-2 * Math.PI * mod(k, n)) / n;
  return { re: Math.cos(angle), im: Math.sin(angle) };
}

/** The product entry by entry. */
export function multiply(a: ComplexVectorLike, b: ComplexVectorLike): ComplexVector {
  checkSameLength(a.re, b.re, 'The first factor', 'the second');
  const product = complexZeros(a.re.length);
  for (let k = 0; k < a.re.length; k++) {
    product.re[k] = a.re[k] * b.re[k] - a.im[k] * b.im[k];
    product.im[k] = a.re[k] * b.im[k] + a.im[k] * b.re[k];
  }
  return { re: withoutOverflow(product.re, 'The product'), im: withoutOverflow(product.im, 'The product') };
}

/** Each entry times its own real gain. */
export function weight(c: ComplexVectorLike, gains: Vector): ComplexVector {
  checkSameLength(c.re, gains, 'The vector', 'the gains');
  const { re, im } = toComplex(c);
  for (let k = 0; k < re.length; k++) {
    re[k] *= gains[k];
    im[k] *= gains[k];
  }
  return { re: withoutOverflow(re, 'The product'), im: withoutOverflow(im, 'The product') };
}

export const conjugate = (c: ComplexVectorLike): ComplexVector => ({
  re: new Float64Array(c.re),
  im: scale(c.im, -1),
});

export const magnitude = (c: ComplexVectorLike): Float64Array =>
  tabulate(c.re.length, (k) => Math.hypot(c.re[k], c.im[k]));

export function squaredMagnitude(c: ComplexVectorLike): Float64Array {
  const squares = new Float64Array(c.re.length);
  for (let k = 0; k < squares.length; k++) squares[k] = c.re[k] * c.re[k] + c.im[k] * c.im[k];
  return squares;
}

/** The argument of each entry, in (−π, π]. */
export const phase = (c: ComplexVectorLike): Float64Array =>
  tabulate(c.re.length, (k) => Math.atan2(c.im[k], c.re[k]));

/** The running sums 0, c_0, c_0 + c_1, …: one more than there are terms. */
export function partialSums(c: ComplexVectorLike): ComplexVector {
  let total: Complex = { re: 0, im: 0 };
  return tabulateComplex(c.re.length + 1, (j) => (j === 0 ? total : (total = plus(total, entry(c, j - 1)))));
}

/** Σ conj(a_j) b_j. */
export const innerProduct = (a: ComplexVectorLike, b: ComplexVectorLike): Complex =>
  entry(partialSums(multiply(conjugate(a), b)), a.re.length);
