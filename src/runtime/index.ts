// What figures and exercises are declared with, free of the DOM. ./browser brings them to life.
export type { Calculation, Problem } from './calculation.ts';
export { evaluateFigure } from './evaluate.ts';
export { defineFigure, type Clip, type Column, type Figure, type PanelDeclaration } from './figure.ts';
export { memoise } from './memoise.ts';
export { choice, numberChoice } from './parameters/choice.ts';
export { noiseSlider, snrSlider } from './parameters/noise.ts';
export type { InputsOf, ValuesOf } from './parameters/parameter.ts';
export { signal, type SignalPreset } from './parameters/signal.ts';
export { comparisonParameters, position, seed, slider, viewportParameters } from './parameters/slider.ts';
export { source, type Simulated } from './parameters/source.ts';
export { toggle, trigger } from './parameters/toggle.ts';
