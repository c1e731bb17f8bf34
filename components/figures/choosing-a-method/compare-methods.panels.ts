import { clamp, maxAbs } from '#numerics';
import { chart, explanation, formatError, labels, line, rule, timeAxis, type View } from '#plots';
import type { Inputs, Result } from './compare-methods.model.ts';

/** A curve over the true x, on axes that all five such panels share. */
function againstTruth(
  x: Float64Array,
  { input }: Inputs,
  curve: Float64Array,
  role: 'y' | 'estimate',
  start = 0,
) {
  const isSound = input.kind === 'sound';
  const step = isSound ? 1 / input.rate : 1;
  const top = 1.4 * (maxAbs(x) || 1);
  const foot = isSound ? -top : -top / 3;
  // A result’s panel is too narrow on a phone for a legend of its own.
  const named = (label: string) => (role === 'y' ? label : undefined);
  const shown = curve.map((sample) => clamp(sample, foot, top));
  return chart({
    x: { ...(isSound ? timeAxis : { label: 'j' }), domain: [0, (x.length - 1) * step] },
    y: { label: role === 'y' ? 'y' : 'x̃', domain: [foot, top] },
    marks: [
      line(x, {
        step,
        role: 'x',
        label: named('true x'),
        width: 1.25,
        dash: isSound ? undefined : 'dashed',
        given: true,
      }),
      line(shown, { step, start: start * step, role, label: named('y'), width: 1.5 }),
    ],
  });
}

export const observedChart = ({ x, y, start }: Result, inputs: Inputs): View =>
  againstTruth(x, inputs, y, 'y', start);

export const methodChart =
  (index: number) =>
  ({ x, outcomes }: Result, inputs: Inputs): View => {
    const { name, detail, estimate } = outcomes[index];
    if (!estimate)
      return explanation(
        detail.startsWith('H is zero') ? 'H is zero in a bin, so there is no quotient.' : detail,
      );
    return { ...againstTruth(x, inputs, estimate, 'estimate'), title: `${name}, ${detail}` };
  };

const [LEAST, MOST] = [1, 1000];

export function errorsChart({ outcomes, baseline, winner }: Result): View {
  const percent = (error: number) => clamp(100 * error, LEAST, MOST);
  const bars = outcomes.map(({ name, error, estimate }, row) => {
    const role = name === winner?.name ? 'estimate' : error > baseline ? 'warning' : 'muted';
    return estimate && line([row + 0.25, row + 0.25], { x: [LEAST, percent(error)], role, width: 7 });
  });
  const texts = outcomes.map(({ name, error, estimate }, row) => ({
    x: LEAST,
    y: row - 0.22,
    text: `${name}: ${estimate ? formatError(error) : 'does not apply'}`,
  }));
  return chart({
    x: { label: 'error (%)', log: true, domain: [LEAST, MOST] },
    y: { domain: [3.55, -0.6], hidden: true },
    marks: [
      ...bars,
      rule({ x: percent(baseline), role: 'y', dash: 'dashed', label: 'y itself' }),
      labels(texts, { anchor: 'start', dx: 4 }),
    ],
  });
}
