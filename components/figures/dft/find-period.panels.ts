import { add, argmax, decibels, maxAbs, subtract, tabulate } from '#numerics';
import {
  area,
  box,
  chart,
  dots,
  explanation,
  labels,
  line,
  literal,
  rule,
  selectionRing,
  stems,
  type View,
} from '#plots';
import type { Inputs, Result } from './find-period.model.ts';
import { formatPeriod, whyNoPeak } from './find-period.wording.ts';

/** How many decibels of the spectrum are shown. */
const DEPTH = 60;

const timeAxisOf = ({ start, step, values, unit }: Inputs['data']) => ({
  label: `time (${literal(unit)})`,
  domain: [start, start + (values.length - 1) * step] as const,
});

export const recordChart = ({ record, trend, gaps }: Result, { data }: Inputs): View =>
  chart({
    x: timeAxisOf(data),
    y: { label: literal(data.name) },
    marks: [
      line(record.y, { x: record.x, role: 'x', width: 1.25 }),
      line(trend.y, { x: trend.x, role: 'ink', dash: 'dashed', width: 1.25, label: 'trend' }),
      gaps.x.length > 0 && dots(gaps.y, { x: gaps.x, role: 'warning', size: 2.25, label: 'filled gaps' }),
    ],
  });

export const transformedChart = ({ transformed, flat }: Result, { data, window }: Inputs): View =>
  chart({
    title: window === 'hann' ? 'Less its trend, times the window' : 'Less its trend',
    x: timeAxisOf(data),
    y: { label: 'deviation', ...(flat && { include: [-1, 1] }) },
    marks: [line(transformed.y, { x: transformed.x, role: 'x', width: 1 })],
  });

export function spectrumChart(result: Result, inputs: Inputs & { decibels: boolean }): View {
  const { spectrum, peaks, peak, flat } = result;
  if (flat) return explanation(whyNoPeak(result));
  const { data, fewest } = inputs;
  const duration = data.values.length * data.step;
  const [shortest, longest, limit] = [1.9 * data.step, 1.15 * duration, duration / fewest];
  const heightOf = (amplitude: number) => (inputs.decibels ? decibels(amplitude ** 2) : amplitude);
  // The scale suits the periods that are searched, or a trend would dwarf them.
  const highest = heightOf(peaks[0]?.amplitude ?? maxAbs(spectrum.y));
  const [foot, top] = inputs.decibels ? [highest - DEPTH, highest + 15] : [0, 1.25 * highest];
  const nearestTo = (period: number) =>
    argmax(peaks.map((other) => -Math.abs(Math.log(other.period / period))));
  const rank = peak ? nearestTo(peak.period) + 1 : 1;
  const mark = peak && { x: peak.period, y: heightOf(peak.amplitude) };
  const isOnTheRight = !!peak && peak.period ** 2 > shortest * longest;
  return chart({
    x: { label: `period (${literal(data.unit)})`, log: true, domain: [shortest, longest] },
    y: { label: inputs.decibels ? 'amplitude (dB)' : 'amplitude', domain: [foot, top] },
    marks: [
      fewest > 1 && box({ x: [limit, longest], label: 'not searched' }),
      (inputs.decibels ? line : stems)(spectrum.y.map(heightOf), { x: spectrum.x, role: 'x', width: 1.25 }),
      rule({ x: limit, role: 'accent', faint: true }),
      dots(
        peaks.map(({ amplitude }) => heightOf(amplitude)),
        { x: peaks.map(({ period }) => period), role: 'x', size: 2.75, label: 'highest peaks' },
      ),
      mark && selectionRing(mark.x, mark.y),
      peak &&
        mark &&
        labels([{ ...mark, text: `${formatPeriod(peak.period, peak)} ${literal(data.unit)}` }], {
          role: 'accent',
          anchor: isOnTheRight ? 'end' : 'start',
          dx: isOnTheRight ? -11 : 11,
          dy: -5,
          fontSize: 14,
        }),
    ],
    handles: [
      {
        label: 'The longest period to search',
        at: { x: limit, y: top - 0.02 * (top - foot) },
        move: ({ x }) => ({ fewest: duration / x }),
      },
    ],
    surface: peak && {
      type: 'pick',
      label: 'The peak to read',
      at: { x: peak.period },
      move({ x }, from) {
        // An arrow key starts from the peak, and goes on to the next one however far away that is.
        if (from.x !== peak.period) return { rank: nearestTo(x) + 1 };
        const ahead = peaks.map(({ period }) => (x - from.x) / (period - from.x)).with(rank - 1, 0);
        return { rank: Math.max(...ahead) > 0 ? argmax(ahead) + 1 : rank };
      },
    },
  });
}

export function cycleChart(result: Result, { data }: Inputs): View {
  if (!result.peak) return explanation(result.flat ? 'There is no cycle to show.' : whyNoPeak(result));
  const { cycle, refined } = result.peak;
  const slots = cycle.means.length;
  // Two cycles, and a slot beyond each end, so that no crest is cut in two.
  const twice = (values: Float64Array) => tabulate(2 * slots + 2, (at) => values[(at + slots - 1) % slots]);
  const [means, deviations] = [twice(cycle.means), twice(cycle.deviations)];
  const step = refined / slots;
  const positions = { start: -step / 2, step };
  return chart({
    x: { label: `two periods (${literal(data.unit)})`, domain: [0, 2 * refined] },
    y: { label: 'deviation' },
    marks: [
      area(add(means, deviations), {
        ...positions,
        base: subtract(means, deviations),
        role: 'x',
        label: 'spread',
      }),
      line(means, { ...positions, role: 'x', width: 2 }),
    ],
  });
}
