import type { ComplexVector } from '#numerics';
import { chart, type Axis, type Chart, type ChartOptions, type MarkList } from './chart.ts';
import { circle, type Interval } from './marks.ts';

export interface ComplexPlaneOptions extends Omit<ChartOptions, 'x' | 'y'> {
  /** Shows ±radius on both axes. Without it the plane fits the marks. */
  radius?: number;
  unitCircle?: boolean;
}

export function complexPlane({ radius, unitCircle, marks, ...options }: ComplexPlaneOptions): Chart {
  const range: Axis = radius ? { domain: [-radius, radius] } : { symmetric: true };
  return chart({
    x: { label: 'real part', ...range },
    y: { label: 'imaginary part', ...range },
    equal: true,
    marks: [unitCircle && circle(1), ...marks],
    ...options,
  });
}

/** A square piece of the complex plane round the given numbers, which need not be centred on 0. */
export function fittedPlane(numbers: ComplexVector[], marks: MarkList): Chart {
  const [across, up] = (['re', 'im'] as const).map((part) => {
    const values = numbers.flatMap((c) => [...c[part]]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: high - low };
  });
  const reach = 0.6 * Math.max(1.25, across.span, up.span);
  const around = (middle: number): Interval => [middle - reach, middle + reach];
  return chart({
    x: { label: 'real part', domain: around(across.middle) },
    y: { label: 'imaginary part', domain: around(up.middle) },
    equal: true,
    marks,
  });
}
