import { argmax } from '#numerics';
import { box, chart, dots, line, rule, timeAxis, type Axis, type Chart, type PickSurface } from '#plots';
import { speechChart } from '../pictured-sound.ts';
import { LONGEST_QUEFRENCY_MS, type Inputs, type Result } from './cepstrum-voice.model.ts';

/** The simulated vowel is the same at every moment, so only a recording can be scrubbed. */
const scrubber = ({ moment, truth }: Result): PickSurface | undefined =>
  truth
    ? undefined
    : {
        type: 'pick',
        label: 'The moment that is analysed',
        at: { x: moment },
        step: { x: 0.01 },
        move: ({ x }) => ({ time: x }),
      };

const cursor = ({ moment }: Result) => rule({ x: moment, role: 'accent', width: 2 });

export const recordingChart = (result: Result): Chart =>
  speechChart(result.speech, result.speech, { marks: [cursor(result)], surface: scrubber(result) });

export function trackChart(result: Result): Chart {
  const { track, speech, rate } = result;
  return chart({
    x: { ...timeAxis, domain: [0, speech.samples.length / rate] },
    y: { label: 'Hz', domain: [50, 420], log: true, ticks: [50, 100, 200, 400] },
    marks: [dots(track.pitches, { x: track.times, role: 'x', size: 2 }), cursor(result)],
    surface: scrubber(result),
  });
}

const frequencyAxis = ({ spectrum, kilohertzPerBin }: Result): Axis => ({
  label: 'frequency (kHz)',
  domain: [0, kilohertzPerBin * (spectrum.length - 1)],
});

export function envelopeChart(result: Result): Chart {
  const { spectrum, envelope, truth, kilohertzPerBin: step } = result;
  const top = Math.max(40, spectrum[argmax(spectrum)]);
  return chart({
    x: frequencyAxis(result),
    y: { label: 'dB', domain: [top - 105, top] },
    marks: [
      line(spectrum, { step, role: 'y', width: 1, label: '|Y|', given: true }),
      line(envelope, { step, role: 'h', width: 2.5, label: 'envelope' }),
      truth && line(truth.tract, { step, role: 'ink', dash: 'dashed', label: 'true |H|' }),
    ],
  });
}

export const excitationChart = (result: Result): Chart =>
  chart({
    x: frequencyAxis(result),
    y: { label: 'dB', domain: [-40, 40] },
    marks: [line(result.excitation, { step: result.kilohertzPerBin, role: 'x', width: 1.2 })],
  });

export function cepstrumChart({ cepstrum, found, rate }: Result, { cut }: Inputs): Chart {
  const step = 1000 / rate;
  const firstHigh = Math.ceil(cut / step);
  return chart({
    x: { label: 'quefrency (ms)', domain: [0, LONGEST_QUEFRENCY_MS] },
    y: { label: 'value', domain: [-0.4, 1] },
    marks: [
      box({ x: [0, cut], role: 'h', faint: true }),
      found.voiced && rule({ x: found.period * step, dash: 'dotted', text: 'period' }),
      // Quefrency 0 is only the overall level, and would dwarf the rest.
      line(cepstrum.slice(1, firstHigh + 1), { start: step, step, role: 'h', label: 'tract' }),
      line(cepstrum.slice(firstHigh), { start: firstHigh * step, step, role: 'x', label: 'excitation' }),
      rule({ x: cut, role: 'accent' }),
    ],
    handles: [{ label: 'The lifter’s cut', at: { x: cut }, step: { x: 0.1 }, move: ({ x }) => ({ cut: x }) }],
  });
}
