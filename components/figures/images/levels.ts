import { centredLogMagnitude, fullSpectrum, type HalfSpectrum, type MatrixLike } from '#numerics';

/** Single precision is ample for drawing, and halves what a worker has to send. */
export const forDisplay = ({ rows, cols, data }: MatrixLike): MatrixLike => ({
  rows,
  cols,
  data: new Float32Array(data),
});

/** Each bin's magnitude over `unit`, in dB, with frequency zero in the middle. */
export function centredLevels(spectrum: HalfSpectrum, unit = spectrum.rows * spectrum.cols): MatrixLike {
  const { rows, cols, data } = centredLogMagnitude(fullSpectrum(spectrum));
  const offset = Math.log10(unit);
  const levels = new Float32Array(data.length);
  for (let at = 0; at < levels.length; at++) levels[at] = 20 * (data[at] - offset);
  return { rows, cols, data: levels };
}
