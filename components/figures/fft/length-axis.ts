import { formatCount, type Axis, type PickSurface } from '#plots';

/** A logarithmic axis from `first` to `last` with room round both, and ticks at every power of `stride`. */
export function lengthAxis(first: number, last: number, stride: number): Axis {
  const ticks: number[] = [];
  for (let n = stride; n <= last; n *= stride) ticks.push(n);
  return { label: 'length n', log: true, domain: [first / 1.4, last * 1.8], ticks, format: formatCount };
}

/** Chooses the parameter `power`, for the length 2^power. */
export const pickLength = (power: number, hover: boolean): PickSurface => ({
  type: 'pick',
  hover,
  label: 'The length n',
  at: { x: 2 ** power },
  // On a logarithmic axis a step is shorter up than down, so this one rounds to the neighbour both ways.
  step: { x: 0.5 * 2 ** power },
  move: ({ x }) => ({ power: Math.round(Math.log2(x)) }),
});
