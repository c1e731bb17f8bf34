import { formatNumber, formatPercent } from '#plots';
import { slider } from '#runtime';

/** A smaller relative error counts as none: its digits differ from one device to the next. */
export const EXACT = 1e-6;

/** A relative error as a percentage, or as a multiple of ‖x‖ once percentages stop being readable. */
export function formatError(error: number): string {
  if (error < EXACT) return '0 %';
  return error < 100 ? formatPercent(error, 2) : `${formatNumber(Number(error.toPrecision(2)))} ‖x‖`;
}

export const snrSlider = (initial: number) =>
  slider({ label: 'SNR of y', role: 'w', min: 0, max: 80, initial, unit: 'dB' });
