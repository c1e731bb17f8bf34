import { fftDependencies, traceFft } from '#numerics';

export interface Inputs {
  x: Float64Array;
  step: number;
  lower: boolean;
}

export function model({ x, step, lower }: Inputs) {
  const trace = traceFft(x);
  const done = trace.butterflies.slice(0, step);
  const current = done.at(-1);
  const followed = current && { stage: current.stage, row: lower ? current.bottom : current.top };
  return {
    ...trace,
    done,
    current,
    followed,
    /** By column, the rows that the followed value depends on. */
    needed: followed ? fftDependencies(trace, followed.stage, followed.row) : [],
  };
}

export type Result = ReturnType<typeof model>;
