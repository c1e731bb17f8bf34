import type { Complex, Vector } from '#numerics';

const withMinusSign = (text: string) => text.replace(/^-/, '−');

/** `digits` significant digits, and every digit of a whole part up to a million: 0.333, 1024, 1.2e-15. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size === Infinity) return value > 0 ? '∞' : '−∞';
  if (size !== 0 && (size < 1e-4 || size >= 1e6)) {
    const [mantissa, exponent] = value.toExponential(Math.min(digits, 2) - 1).split('e');
    return withMinusSign(`${Number(mantissa)}e${Number(exponent)}`);
  }
  return withMinusSign(String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))));
}

/** A fixed number of decimals, with no "−0.0". */
export const formatFixed = (value: number, decimals: number): string =>
  withMinusSign((Number(value.toFixed(decimals)) + 0).toFixed(decimals));

/** At most `decimals` decimals, so that rounding errors read as 0. */
export const formatRounded = (value: number, decimals = 2): string =>
  Math.abs(value) >= 1e6 ? formatNumber(value) : withMinusSign(String(Number(value.toFixed(decimals))));

export const formatDecibels = (value: number): string => `${formatFixed(value, 1)} dB`;

export const formatPercent = (fraction: number, digits = 3): string =>
  `${formatNumber(100 * fraction, digits)} %`;

/** A smaller relative error counts as none: its digits differ from one device to the next. */
export const NEGLIGIBLE_ERROR = 1e-6;

/** A relative error as a percentage, or as a multiple of the truth's norm once percentages stop being readable. */
export function formatError(error: number, { digits = 2, truth = 'x' } = {}): string {
  if (error < NEGLIGIBLE_ERROR) return '0 %';
  return error < 100
    ? formatPercent(error, digits)
    : `${formatNumber(Number(error.toPrecision(2)))} ‖${truth}‖`;
}

/** Beyond 200 dB an SNR measures only rounding. */
export const formatSnr = (snr: number): string => (snr > 200 ? 'exact' : formatDecibels(snr));

/** A number of things, with separators: 65,536. */
export const formatCount = (count: number): string => count.toLocaleString('en');

export function formatComplex({ re, im }: Complex, decimals = 2): string {
  const real = formatRounded(re, decimals);
  const size = formatRounded(Math.abs(im), decimals);
  if (size === '0') return real;
  const imaginary = size === '1' ? 'i' : `${size}i`;
  if (real === '0') return im < 0 ? `−${imaginary}` : imaginary;
  return `${real} ${im < 0 ? '−' : '+'} ${imaginary}`;
}

export const formatVector = (x: Vector, decimals = 2): string =>
  `(${Array.from(x, (value) => formatRounded(value, decimals)).join(', ')})`;

/** A number as a factor of a product: bracketed if negative. */
export function formatFactor(value: number, decimals = 2): string {
  const text = formatRounded(value, decimals);
  return text.startsWith('−') ? `(${text})` : text;
}

/** Keeps each number of a sentence on one line with its unit. */
export const withUnitsAttached = (sentence: string): string =>
  sentence.replace(/(?<=\d) (?=%|(dB|k?Hz|m?s|pixels)\b)/g, '\u00a0');

/** "1 sample", "3 samples". */
export const countOf = (count: number, singular: string, plural = `${singular}s`): string =>
  `${formatCount(count)} ${count === 1 ? singular : plural}`;
