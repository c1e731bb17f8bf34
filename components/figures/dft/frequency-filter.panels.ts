import { maxAbs, type Vector } from '#numerics';
import { box, chart, indexAxis, line, rule, stems, timeAxis, waveform, type Chart, type Role } from '#plots';
import { DRAWN_LENGTH, type Inputs, type Result } from './frequency-filter.model.ts';

export const LOWEST_HERTZ = 20;

/** How many decibels of a sound's spectrum are shown. */
const DEPTH = 70;

const drawnAxes = { x: indexAxis('j', DRAWN_LENGTH - 1), y: { label: 'value', include: [-1.5, 1.5] } };

/** The whole and its parts share one scale. */
const soundChart = (samples: Vector, whole: Vector, rate: number, role: Role): Chart =>
  chart({
    x: timeAxis,
    y: { label: 'value', symmetric: true, include: [maxAbs(whole)] },
    marks: [waveform(samples, rate, { role })],
  });

export function wholeChart({ noisy }: Result, { data, x }: Inputs): Chart {
  if (data.kind === 'sound') return soundChart(data.samples, data.samples, data.rate, 'x');
  return chart({
    ...drawnAxes,
    marks: [
      noisy && line(noisy, { role: 'w', width: 1.25, label: 'x + simulated noise' }),
      line(x, { role: 'x', label: 'x', dash: noisy && 'dashed' }),
    ],
    surface: { type: 'samples', label: 'The samples of x', parameter: 'x', values: x },
  });
}

export function partChart(part: 'low' | 'high', result: Result, { data, x }: Inputs): Chart {
  const role = part === 'low' ? 'y' : 'ink';
  if (data.kind === 'sound') return soundChart(result[part], data.samples, data.rate, role);
  return chart({
    ...drawnAxes,
    marks: [
      part === 'low' &&
        line(x, { role: 'x', dash: 'dashed', width: 1, faint: true, label: 'x', given: true }),
      line(result[part], { role, width: part === 'low' ? 2 : 1.25 }),
    ],
  });
}

function allBins({ spectrum, lastLow }: Result): Chart {
  const n = spectrum.length;
  const edge = lastLow + 0.5;
  return chart({
    title: `All ${n} bins`,
    x: { ...indexAxis('bin k', n - 1), ticks: [0, n / 4, n / 2, (3 * n) / 4, n - 1] },
    y: { label: 'size', include: [1] },
    marks: [
      box({ x: [edge, n - edge], faint: true, label: 'high' }),
      stems(spectrum.slice(0, lastLow + 1), { role: 'y', label: 'low' }),
      stems(spectrum.slice(lastLow + 1, n - lastLow), { role: 'ink', start: lastLow + 1 }),
      lastLow > 0 && stems(spectrum.slice(n - lastLow), { role: 'y', start: n - lastLow }),
      rule({ x: edge, role: 'accent' }),
    ],
    handles: [
      { label: 'The cut-off', at: { x: edge }, step: { x: 1 }, move: ({ x }) => ({ cutoff: x - 0.5 }) },
    ],
  });
}

function soundSpectrum({ spectrum, lastLow, low, rate }: Result, hertz: number): Chart {
  const step = rate / low.length;
  const top = 10 * Math.ceil(spectrum.subarray(1).reduce((a, b) => Math.max(a, b), -120) / 10);
  return chart({
    title: 'The bins up to half the sampling rate',
    x: { label: 'frequency (Hz)', log: true, domain: [Math.min(LOWEST_HERTZ, rate / 20), rate / 2] },
    y: { label: 'amplitude (dB)', domain: [top - DEPTH, top] },
    marks: [
      box({ x: [hertz, rate / 2], faint: true, label: 'high' }),
      lastLow > 0 && line(spectrum.subarray(1, lastLow + 1), { start: step, step, role: 'y', label: 'low' }),
      line(spectrum.subarray(lastLow + 1), { start: (lastLow + 1) * step, step, role: 'ink' }),
      rule({ x: hertz, role: 'accent' }),
    ],
    handles: [{ label: 'The cut-off', at: { x: hertz }, move: ({ x }) => ({ hertz: x }) }],
  });
}

export const spectrumChart = (result: Result, { data, hertz }: Inputs): Chart =>
  data.kind === 'sound' ? soundSpectrum(result, hertz) : allBins(result);
