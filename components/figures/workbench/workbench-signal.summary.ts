import { tabulate } from '#numerics';
import { countOf, formatDecibels, formatNumber, literal } from '#plots';
import type { Column } from '#runtime';
import { axisOf, samplesOf } from './signal-data.ts';
import { METHODS } from './signal-methods.ts';
import type { Inputs, Result } from './workbench-signal.model.ts';
import { inputOf } from './workbench-signal.panels.ts';

/** The number that says most about the result, or a dash where there is none. */
export function findingOf({ result, strongest }: Result, { task, data, cutoff }: Inputs): string {
  const { step, unit } = axisOf(data);
  const oscillation = (period: number) =>
    data.kind === 'sound'
      ? `${formatNumber(1 / period)} Hz`
      : `period ${formatNumber(period)} ${literal(unit)}`;
  if (result?.score !== undefined) return `SNR ${formatDecibels(result.score)}`;
  if (task === 'filter') return `cut at ${oscillation(step / cutoff)}`;
  if (!strongest) return result && task !== 'spectrum' ? countOf(result.values.length, 'sample') : '–';
  return oscillation((samplesOf(data).length * step) / strongest);
}

export function describe(found: Result, inputs: Inputs): string {
  const { problem, degraded, strongest, notes } = found;
  const { task, keep, method, data } = inputs;
  const name = `“${literal(data.name)}”`;
  const summaries = {
    spectrum: strongest
      ? `The strongest oscillation in ${name}: ${findingOf(found, inputs)}.`
      : `Nothing oscillates in ${name}.`,
    filter: `The ${keep} frequencies of ${name}, ${findingOf(found, inputs)}.`,
    convolve: `The full convolution of ${name} with the filter.`,
    deconvolve: degraded
      ? `${METHODS[method]} on a simulated degradation of ${name}. The original is used only for the scores.`
      : `${METHODS[method]} on ${name}. With no original to compare with, there is no score.`,
  };
  return [problem ?? summaries[task], ...notes].join(' ');
}

export function table(found: Result, inputs: Inputs): Column[] {
  const { result, second, truth, h } = found;
  const { start, step, unit, frequencyUnit } = axisOf(inputs.data);
  const input = inputOf(found, inputs);
  const isSpectrum = inputs.task === 'spectrum';
  const rows = Math.max(input.length, result?.values.length ?? 0);
  const columns = {
    [`position (${unit})`]: tabulate(rows, (j) => start + j * step),
    input,
    [`frequency (${frequencyUnit})`]: isSpectrum
      ? result?.values.map((_, k) => k / (input.length * step))
      : undefined,
    [isSpectrum ? 'amplitude' : 'result']: result?.values,
    'second result': second?.values,
    truth,
    filter: h,
  };
  return Object.entries(columns).flatMap(([name, values]) => (values ? [{ name, values }] : []));
}
