import { amplitudeSpectrum, argmax, decibels, hann, tabulate, type WindowName } from '#numerics';

export interface Inputs {
  cycles: number;
  window: WindowName;
  faint: boolean;
}

export const LENGTH = 64;
export const FLOOR = -80;
export const FAINT = { bin: 22, amplitude: 0.01 };

export function model({ cycles, window, faint }: Inputs) {
  const wave = (count: number, j: number) => Math.cos((2 * Math.PI * count * j) / LENGTH);
  const x = tabulate(LENGTH, (j) => wave(cycles, j) + (faint ? FAINT.amplitude * wave(FAINT.bin, j) : 0));
  const taper = window === 'hann' ? hann(LENGTH) : undefined;
  const amplitudes = amplitudeSpectrum(x, window);
  return {
    taper,
    windowed: x.map((sample, j) => sample * (taper?.[j] ?? 1)),
    amplitudes,
    levels: amplitudes.map((amplitude) => Math.max(FLOOR, decibels(amplitude ** 2))),
    peak: argmax(amplitudes),
  };
}
