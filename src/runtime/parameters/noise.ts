import { slider, type Slider, type SliderOptions } from './slider.ts';

/** The standard deviation of simulated noise, on a logarithmic track that ends in 0. */
export const noiseSlider = (
  options: Pick<SliderOptions, 'min' | 'max' | 'initial'> & Partial<SliderOptions>,
): Slider => slider({ label: 'Noise σ', role: 'w', log: true, zero: true, ...options });

/** How far simulated noise lies below the signal. */
export const snrSlider = (options: Pick<SliderOptions, 'initial'> & Partial<SliderOptions>): Slider =>
  slider({ label: 'SNR of y', role: 'w', min: 0, max: 80, unit: 'dB', ...options });
