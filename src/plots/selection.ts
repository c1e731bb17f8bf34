import type { PickSurface } from './interaction.ts';
import { dots, type SeriesMark, type Style } from './marks.ts';

/** The ring round the point that the reader has chosen. */
export const selectionRing = (x: number, y: number, style: Style = {}): SeriesMark =>
  dots([y], { x: [x], role: 'accent', symbol: 'ring', size: 7, ...style });

interface PickOptions {
  /** Pointing is enough to choose. */
  hover?: boolean;
  axis?: 'x' | 'y';
}

/** Sets a whole-numbered parameter, which is now at `value`, to the position that the reader picks. */
export const pickIndex = (
  label: string,
  parameter: string,
  value: number,
  { hover, axis = 'x' }: PickOptions = {},
): PickSurface => ({
  type: 'pick',
  hover,
  label,
  at: { [axis]: value },
  step: { [axis]: 1 },
  move: (to) => ({ [parameter]: to[axis] }),
});
