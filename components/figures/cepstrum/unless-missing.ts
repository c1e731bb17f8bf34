import { explanation, type View } from '#plots';

/** For a model that may have no result: panels then give `reason`, and readouts a dash. */
export const unlessMissing = <Result, Inputs>(reason: string) => ({
  panel:
    (draw: (result: Result, inputs: Inputs) => View) =>
    (result: Result | undefined, inputs: Inputs): View =>
      result ? draw(result, inputs) : explanation(reason),
  readout:
    (value: (result: Result) => string) =>
    (result: Result | undefined): string =>
      result ? value(result) : '–',
});
