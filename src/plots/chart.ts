import type { Handle, Surface } from './interaction.ts';
import type { Interval, Mark } from './marks.ts';

export interface Axis {
  label?: string;
  /** A fixed range. Without one the axis fits the marks, and holds still during a drag. */
  domain?: Interval;
  /** Values that a fitted range always covers. */
  include?: readonly number[];
  /** Centres a fitted range on zero. */
  symmetric?: boolean;
  log?: boolean;
  /** Ticks at whole numbers only. */
  integer?: boolean;
  ticks?: readonly number[];
  format?: (value: number) => string;
  hidden?: boolean;
}

export interface Chart {
  type: 'chart';
  /** Replaces the panel's declared title. */
  title?: string;
  x: Axis;
  y: Axis;
  marks: Mark[];
  /** One unit is as long across as up. */
  equal?: boolean;
  /** No grid, and ticks without axis lines: for matrices and pictures. */
  bare?: boolean;
  /** A short explanation laid over the plot, such as why a curve is missing. */
  note?: string;
  handles?: Handle[];
  surface?: Surface;
}

/** Marks may be written as `condition && mark`. */
export type MarkList = readonly (Mark | false | undefined)[];

export type ChartOptions = Omit<Chart, 'type' | 'marks'> & { marks: MarkList };

export const chart = (options: ChartOptions): Chart => ({
  type: 'chart',
  ...options,
  marks: options.marks.filter((mark) => !!mark),
});

/** An axis of the whole numbers `first` … `last`, with room round the end samples. */
export const indexAxis = (label: string, last: number, first = 0): Axis => ({
  label,
  integer: true,
  domain: [first - 0.6, last + 0.6],
});
