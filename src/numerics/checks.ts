import type { ComplexVectorLike, MatrixLike, Vector } from './types.ts';

/** 0 · x is 0 unless x is not finite. Having no branch and one array type makes this scan several times quicker. */
function allFinite(x: Float64Array): boolean {
  const n = x.length;
  let zero = 0;
  let j = 0;
  for (; j + 3 < n; j += 4) zero += 0 * x[j] + 0 * x[j + 1] + (0 * x[j + 2] + 0 * x[j + 3]);
  for (; j < n; j++) zero += 0 * x[j];
  return zero === 0;
}

function firstNonFinite(x: Vector): number {
  if (x instanceof Float64Array && allFinite(x)) return -1;
  for (let j = 0; j < x.length; j++) if (!Number.isFinite(x[j])) return j;
  return -1;
}

/** Throws unless x is a non-empty list of finite numbers. */
export function checkVector(x: Vector, name: string): void {
  if (typeof x !== 'object' || typeof x?.length !== 'number') {
    throw new TypeError(`${name} must be an array of numbers.`);
  }
  if (x.length === 0) throw new RangeError(`${name} is empty: it needs at least one sample.`);
  const index = firstNonFinite(x);
  if (index >= 0) {
    throw new RangeError(
      `${name} holds ${String(x[index])} at index ${index}, which is not a finite number.`,
    );
  }
}

export function isComplex(x: Vector | ComplexVectorLike): x is ComplexVectorLike {
  return typeof x === 'object' && x !== null && 're' in x;
}

export function checkRealOrComplex(x: Vector | ComplexVectorLike, name: string): void {
  if (!isComplex(x)) return checkVector(x, name);
  checkVector(x.re, `${name}.re`);
  checkVector(x.im, `${name}.im`);
  checkSameLength(x.re, x.im, `${name}.re`, `${name}.im`);
}

export function checkSameLength(a: Vector, b: Vector, nameA: string, nameB: string): void {
  if (a.length !== b.length) {
    throw new RangeError(
      `${nameA} has length ${a.length} but ${nameB} has length ${b.length}: they must match.`,
    );
  }
}

export function checkMatrix(matrix: MatrixLike, name: string): void {
  if (typeof matrix?.data?.length !== 'number') throw new TypeError(`${name} must be {rows, cols, data}.`);
  const { rows, cols, data } = matrix;
  if (data.length === 0) throw new RangeError(`${name} is empty: it needs at least one entry.`);
  checkInteger(rows, `${name}.rows`, 1);
  checkInteger(cols, `${name}.cols`, 1);
  if (data.length !== rows * cols) {
    throw new RangeError(
      `${name} is ${rows}×${cols} but its data has length ${data.length}, not ${rows * cols}.`,
    );
  }
  const index = firstNonFinite(data);
  if (index >= 0) {
    const place = `index ${index} (row ${Math.floor(index / cols)}, column ${index % cols})`;
    throw new RangeError(`${name} holds ${String(data[index])} at ${place}, which is not a finite number.`);
  }
}

export function checkSquare(matrix: MatrixLike, name: string): void {
  checkMatrix(matrix, name);
  const { rows, cols } = matrix;
  if (rows !== cols) throw new RangeError(`${name} is ${rows}×${cols}, but it must be square.`);
}

export function checkInteger(value: number, name: string, min: number, max = Infinity): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new RangeError(`${name} must be a whole number ${range}, not ${String(value)}.`);
  }
}

export function checkNonNegative(value: number, name: string): void {
  if (!Number.isFinite(value) || value < 0) {
    throw new RangeError(`${name} must be a finite number that is not negative, not ${String(value)}.`);
  }
}

export function checkPositive(value: number, name: string): void {
  if (!Number.isFinite(value) || value <= 0) {
    throw new RangeError(`${name} must be a finite positive number, not ${String(value)}.`);
  }
}

export function checkChoice<T extends string>(value: T, name: string, choices: readonly T[]): void {
  if (!choices.includes(value)) {
    throw new RangeError(`${name} must be one of ${choices.join(', ')}, not "${String(value)}".`);
  }
}

/** Finite input can still overflow; this passes a result on only if it did not. */
export function withoutOverflow<T extends Vector>(result: T, what: string): T {
  if (firstNonFinite(result) >= 0) {
    throw new RangeError(`${what} overflowed: its values exceed the largest floating-point number, 1.8e308.`);
  }
  return result;
}

/** Throws unless the value is one number, or one for each bin, and nowhere negative. */
export function checkRatio(value: number | Vector, bins: Vector, name = 'noiseToSignal'): void {
  if (typeof value === 'number') return checkNonNegative(value, name);
  checkPowers(value, name);
  checkSameLength(value, bins, name, 'the spectrum');
}

export function checkPowers(values: Vector, name: string): void {
  checkVector(values, name);
  for (let k = 0; k < values.length; k++) {
    if (values[k] < 0) checkNonNegative(values[k], `${name} at index ${k}`);
  }
}
