import type { Matrix } from '#numerics';

/** Measurements at even steps: sample j was taken at `start + j * step`, in `unit`. */
export interface Series {
  kind: 'series';
  /** What was measured, with its unit. */
  name: string;
  values: Float64Array;
  /** The indices that were missing and have been filled in. */
  gaps: number[];
  start: number;
  step: number;
  /** In the plural, such as "years". */
  unit: string;
}

export interface Sound {
  kind: 'sound';
  name: string;
  /** One channel, full scale ±1. */
  samples: Float64Array;
  /** Samples per second. */
  rate: number;
}

/** Grey values from 0 (black) to 1 (white). */
export interface Picture extends Matrix {
  kind: 'picture';
  name: string;
}

export interface DataByKind {
  series: Series;
  sound: Sound;
  picture: Picture;
}

export type DataKind = keyof DataByKind;
export type Data = DataByKind[DataKind];
