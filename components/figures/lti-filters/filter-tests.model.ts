import { add, clip, convolve, delay, leakyAccumulator, maxDifference, runningMedian, scale } from '#numerics';

/** Signals are followed from this index, for this many samples. */
export const FIRST = -3;
export const WINDOW = 30;
export const INPUT_LENGTH = 10;
/** The test for finiteness asks for silence after this index. */
export const LAST_ALLOWED = 19;

type Signal = Float64Array;

const weighted = (weights: number[]) => (x: Signal) => convolve(x, weights).slice(0, x.length);

const filters = {
  average: weighted([1 / 3, 1 / 3, 1 / 3]),
  echo: weighted([1, 0, 0, 0, 0, 0.5]),
  centred: (x: Signal) => convolve(x, [1 / 3, 1 / 3, 1 / 3], 'same'),
  leaky: (x: Signal) => leakyAccumulator(x, 0.85),
  clipper: (x: Signal) => clip(x, 1),
  median: (x: Signal) => runningMedian(x, 3),
  gain: (x: Signal) => x.map((sample, at) => sample * Math.cos((Math.PI * (at + FIRST)) / 8) ** 2),
  mystery: (x: Signal) => x.map((sample, at) => (sample + Math.abs(x[at - 1] ?? 0)) / 2),
};

export interface Inputs {
  filter: keyof typeof filters;
  property: Property;
  x: Signal;
  z: Signal;
  factor: number;
  shift: number;
  now: number;
}

const inWindow = (x: Signal) => delay(x, -FIRST, WINDOW);
const upTo = (x: Signal, last: number) => x.map((sample, at) => (at + FIRST <= last ? sample : 0));

/** Each definition: the second input that it feeds the filter, and the two sides that must agree. */
function sidesOf({ filter, x: samples, z: others, factor, shift, now }: Omit<Inputs, 'property'>) {
  const F = filters[filter];
  const [x, z] = [inWindow(samples), inWindow(others)];
  const [past, shifted, mixture] = [upTo(x, now), delay(x, shift), add(scale(x, factor), z)];
  return {
    finite: { probe: x, left: F(x), right: upTo(F(x), LAST_ALLOWED) },
    causal: { probe: past, left: upTo(F(x), now), right: upTo(F(past), now) },
    'time-invariant': { probe: shifted, left: F(shifted), right: delay(F(x), shift) },
    linear: { probe: mixture, left: F(mixture), right: add(scale(F(x), factor), F(z)) },
  };
}

export type Property = keyof ReturnType<typeof sidesOf>;
const PROPERTIES: Property[] = ['finite', 'causal', 'time-invariant', 'linear'];

function gapsOf(inputs: Inputs): Record<Property, number> {
  const gaps = Object.entries(sidesOf(inputs)).map(([property, { left, right }]) => {
    const gap = maxDifference(left, right);
    return [property, gap < 1e-9 ? 0 : gap];
  });
  return Object.fromEntries(gaps);
}

/** Tries a few awkward settings, on the chosen property first, and returns the first that breaks one. */
function counterexample(inputs: Inputs) {
  const x = Float64Array.of(0, 1, 2, 1, -1, -2, 0, 2, 1, 0);
  const z = Float64Array.of(0, 0, 1, 0, 2, 0, -1, 0, 0, 0);
  for (const property of [inputs.property, ...PROPERTIES]) {
    for (const factor of [1, -1, 2]) {
      const trial = { property, x, z, factor, shift: 3, now: 4 };
      if (gapsOf({ ...inputs, ...trial })[property] > 0) return trial;
    }
  }
  return undefined;
}

export const model = (inputs: Inputs) => ({
  ...sidesOf(inputs)[inputs.property],
  gaps: gapsOf(inputs),
  counterexample: counterexample(inputs),
});
