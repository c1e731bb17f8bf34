import { decibels, scale } from '#numerics';
import { chart, dots, line, pickIndex, rule, type Axis, type Chart, type Style } from '#plots';
import { FREQUENCY_STEP, MISJUDGEMENTS, type Inputs, type Result } from './wiener.model.ts';

const frequency: Axis = { label: 'frequency (cycles per sample)', domain: [0, 0.5] };

const level = (powers: Float64Array, style: Style) =>
  line(powers.map(decibels), { step: FREQUENCY_STEP, ...style });

export const spectraChart = ({ Sxx, Sww, passed }: Result, { spectra, misjudge }: Inputs): Chart =>
  chart({
    title: misjudge !== 0 ? 'Assumed spectra' : spectra === 'true' ? 'True spectra' : 'Estimated spectra',
    x: frequency,
    y: { label: 'dB', domain: [-60, 20] },
    marks: [
      level(Sxx, { role: 'x', label: 'S_{xx}' }),
      level(passed, { role: 'y', dash: 'dashed', label: '|H|²S_{xx}' }),
      level(Sww, { role: 'w', dash: 'dotted', label: 'S_{ww}' }),
    ],
  });

export function gainsChart({ division, tikhonov, wiener }: Result): Chart {
  const squared = (gain: Float64Array) => gain.map((size) => size * size);
  return chart({
    x: frequency,
    y: { label: '|G| (dB)', domain: [-40, 30] },
    marks: [
      level(squared(division.gain), { role: 'warning', dash: 'dotted', label: '1/H' }),
      level(squared(tikhonov.gain), { role: 'ink', dash: 'dashed', label: 'Tikhonov' }),
      level(squared(wiener.gain), { role: 'estimate', label: 'Wiener' }),
    ],
  });
}

/** A signal over the true x, on a scale that all such panels share. */
export const againstTruth = (x: Float64Array, samples: Float64Array, style: Style): Chart =>
  chart({
    x: { label: 'j', domain: [0, x.length - 1] },
    y: { label: 'value', domain: [-3, 3] },
    marks: [line(x, { role: 'x', width: 4, faint: true, label: 'x', given: true }), line(samples, style)],
  });

export const errorChart = ({ errors, tikhonov, wiener }: Result, { misjudge }: Inputs): Chart =>
  chart({
    x: { label: 'assumed noise level, off by (dB)', domain: [-30, 30] },
    y: { label: 'error (%)', include: [0] },
    marks: [
      rule({ y: 100 * tikhonov.error, role: 'ink', dash: 'dashed', label: 'Tikhonov' }),
      line(scale(errors, 100), { x: MISJUDGEMENTS, role: 'estimate', label: 'Wiener' }),
      rule({ x: misjudge, role: 'accent' }),
      dots([100 * wiener.error], { x: [misjudge], role: 'accent' }),
    ],
    surface: pickIndex('The assumed noise level', 'misjudge', misjudge),
  });
