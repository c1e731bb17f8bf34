import { basisImage, mod, tabulateMatrix, type MatrixLike } from '#numerics';
import { explanation, pictureChart } from '#plots';

export const CLOSE_UP = 24;
/** The whole basis image is drawn this many pixels wide, where more cycles than these would shimmer. */
const PREVIEW = { side: 160, cycles: 36 };

interface Selection {
  picture: MatrixLike;
  k: number;
  l: number;
}

/** The selected bin, between −m/2 and m/2 and between −n/2 and n/2. */
export function binOf({ picture: { rows, cols }, k, l }: Selection) {
  const centred = (index: number, n: number) => mod(index + (n >> 1), n) - (n >> 1);
  return { rows, cols, k: centred(k, rows), l: centred(l, cols) };
}

export function wholeWave(selection: Selection) {
  const { rows, cols, k, l } = binOf(selection);
  const shrunk = (n: number) => Math.ceil((n * PREVIEW.side) / Math.max(rows, cols));
  const [height, width] = [shrunk(rows), shrunk(cols)];
  if (Math.hypot(k / height, l / width) * PREVIEW.side > PREVIEW.cycles) {
    return explanation('Too fine to draw whole. See the close-up.');
  }
  const data = basisImage(height, width, k, l).re;
  return pictureChart({ rows: height, cols: width, data }, { range: [-1, 1] });
}

export function closeUp(selection: Selection) {
  const { rows, cols, k, l } = binOf(selection);
  const wave = (i: number, j: number) => Math.cos(2 * Math.PI * ((k * i) / rows + (l * j) / cols));
  return pictureChart(tabulateMatrix(CLOSE_UP, CLOSE_UP, wave), { range: [-1, 1] });
}
