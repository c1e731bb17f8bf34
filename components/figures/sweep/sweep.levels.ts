import {
  amplitudeSpectrum,
  decibels,
  geomspace,
  maxAbs,
  nextPowerOfTwo,
  padTo,
  power,
  tabulate,
  tabulateMatrix,
} from '#numerics';

const COLUMNS = 120;
const ROWS = 96;
const FRAME_SECONDS = 0.03;
const OCTAVES = 6;

/** A spectrogram of the top six octaves on a logarithmic axis, where an exponential sweep is a straight line. */
export function octavePicture(y: Float64Array, rate: number) {
  const size = nextPowerOfTwo(Math.max(16, Math.round(FRAME_SECONDS * rate)));
  const band = [rate / 2 / 2 ** OCTAVES, rate / 2] as const;
  const edges = geomspace(...band, ROWS + 1).map((frequency) => Math.round((frequency * size) / rate));
  const frames = Array.from({ length: COLUMNS }, (_, t) => {
    const start = Math.max(0, Math.round(((t + 0.5) * y.length) / COLUMNS - size / 2));
    return amplitudeSpectrum(padTo(y.subarray(start, start + size), size), 'hann');
  });
  const loudest = Math.max(...frames.map(maxAbs)) || 1;
  const levels = tabulateMatrix(ROWS, COLUMNS, (row, t) =>
    decibels((maxAbs(frames[t].subarray(edges[row], edges[row + 1] + 1)) / loudest) ** 2),
  );
  return { levels, band };
}

/** The mean power of each block of samples, in dB relative to a sample of size `reference`. */
export const blockLevels = (h: Float64Array, block: number, reference: number): Float64Array =>
  tabulate(Math.ceil(h.length / block), (b) =>
    decibels(power(h.subarray(b * block, (b + 1) * block)) / reference ** 2),
  );
