import { tabulateMatrix } from '../../src/numerics/matrices.ts';
import { whiteNoise } from '../../src/numerics/random.ts';

/** The image without a border of this width, which makes a periodic blur a photograph's. */
export const trim = ({ rows, cols, data }, border) =>
  tabulateMatrix(rows - 2 * border, cols - 2 * border, (i, j) => data[(i + border) * cols + j + border]);

/** The image with sensor noise, rounded to 8 bits. */
export function digitise({ rows, cols, data }, sigma = 0, seed = 1) {
  const noise = whiteNoise(data.length, seed, sigma);
  return { rows, cols, data: noise.map((value, j) => Math.round(255 * (data[j] + value)) / 255) };
}
