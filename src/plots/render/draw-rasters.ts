import { interpolateMagma } from 'd3-scale-chromatic';
import type { RasterMark, Role } from '../marks.ts';
import type { Frame } from './frame.ts';

const LEVELS = 256;

function channelsOf(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** The RGBA of every level, packed so that a pixel is one write. */
function paletteOf({ palette, role = 'ink' }: RasterMark, canvas: HTMLCanvasElement): Uint32Array {
  const theme = (name: Role) =>
    channelsOf(getComputedStyle(canvas).getPropertyValue(`--colour-${name}`).trim());
  const [negative, positive] = palette === 'signed' ? [theme('muted'), theme(role)] : [[], []];
  const bytes = new Uint8ClampedArray(4 * LEVELS);
  for (let level = 0; level < LEVELS; level++) {
    const t = level / (LEVELS - 1);
    if (palette === 'grey') bytes.set([level, level, level, 255], 4 * level);
    else if (palette === 'heat') bytes.set([...channelsOf(interpolateMagma(t)), 255], 4 * level);
    else bytes.set([...(t < 0.5 ? negative : positive), 10 + 245 * Math.abs(2 * t - 1)], 4 * level);
  }
  return new Uint32Array(bytes.buffer);
}

/** Zooming and panning reuse the coloured pixels of an unchanged matrix. */
const bitmaps = new WeakMap<object, { key: string; bitmap: HTMLCanvasElement }>();

function bitmapOf(mark: RasterMark, canvas: HTMLCanvasElement): HTMLCanvasElement {
  const { rows, cols, data } = mark.matrix;
  const key = [mark.palette, mark.range, mark.role, cols, document.documentElement.dataset.theme].join();
  const known = bitmaps.get(data);
  if (known?.key === key) return known.bitmap;

  const colours = paletteOf(mark, canvas);
  const image = new ImageData(cols, rows);
  const pixels = new Uint32Array(image.data.buffer);
  const [low, high] = mark.range;
  const perUnit = (LEVELS - 1) / (high - low);
  for (let at = 0; at < pixels.length; at++) {
    const level = (data[at] - low) * perUnit + 0.5;
    pixels[at] = colours[level >= LEVELS ? LEVELS - 1 : level > 0 ? level | 0 : 0];
  }
  const bitmap = Object.assign(document.createElement('canvas'), { width: cols, height: rows });
  bitmap.getContext('2d')?.putImageData(image, 0, 0);
  bitmaps.set(data, { key, bitmap });
  return bitmap;
}

/** Paints the rasters on a canvas that covers the plotting area, at `density` device pixels per pixel. */
export function drawRasters(
  canvas: HTMLCanvasElement,
  marks: RasterMark[],
  frame: Frame,
  density: number,
): void {
  canvas.width = Math.max(1, Math.round(density * (frame.right - frame.left)));
  canvas.height = Math.max(1, Math.round(density * (frame.bottom - frame.top)));
  const context = canvas.getContext('2d');
  if (!context) return;
  const across = (x: number) => density * (frame.x(x) - frame.left);
  const down = (y: number) => density * (frame.y(y) - frame.top);
  for (const mark of marks) {
    const pixelWidth = (across(mark.x[1]) - across(mark.x[0])) / mark.matrix.cols;
    const pixelHeight = (down(mark.y[1]) - down(mark.y[0])) / mark.matrix.rows;
    context.save();
    if (mark.from !== undefined) {
      context.rect(across(mark.from), 0, canvas.width, canvas.height);
      context.clip();
    }
    // Enlarged pixels stay square, so that a reader sees the data and not an interpolation.
    context.imageSmoothingEnabled = Math.min(Math.abs(pixelWidth), Math.abs(pixelHeight)) < 2;
    context.setTransform(pixelWidth, 0, 0, pixelHeight, across(mark.x[0]), down(mark.y[0]));
    context.drawImage(bitmapOf(mark, canvas), 0, 0);
    context.restore();
    context.beginPath();
  }
}
