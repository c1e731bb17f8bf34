import {
  add,
  convolve,
  longDivisionSteps,
  magnitude,
  maxAbs,
  polynomialZeros,
  whiteNoise,
  type Vector,
} from '#numerics';
import { memoise } from '#runtime';

export interface Inputs {
  x: Float64Array;
  h: Float64Array;
  noise: number;
  seed: number;
  cropped: boolean;
}

/** The steps of the division, or the reason why there are none. */
function divide(y: Vector, h: Vector) {
  try {
    const steps = longDivisionSteps(y, h);
    const failure =
      steps.length > 0 ? undefined : 'The cropped y is shorter than h, so h never fits under it.';
    return { steps, zeros: polynomialZeros(h), failure };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { steps: [], zeros: { re: new Float64Array(), im: new Float64Array() }, failure: error.message };
  }
}

const experiment = memoise((x: Vector, h: Vector, noise: number, seed: number, cropped: boolean) => {
  const clean = convolve(x, h, cropped ? 'same' : 'full');
  const y = add(clean, whiteNoise(clean.length, seed, noise));
  const { steps, zeros, failure } = divide(y, h);
  const quotient = Float64Array.from(steps, ({ coefficient }) => coefficient);
  return {
    y,
    steps,
    zeros,
    failure,
    quotient,
    remainder: steps.at(-1)?.remainder ?? y,
    errors: quotient.map((sample, j) => Math.abs(sample - x[j])),
    radius: maxAbs(magnitude(zeros)),
  };
});

export const model = ({ x, h, noise, seed, cropped }: Inputs) => experiment(x, h, noise, seed, cropped);

export type Result = ReturnType<typeof model>;
