import { interpolateMagma } from 'd3-scale-chromatic';
import type { RasterMark, Role } from '../marks.ts';
import type { Frame } from './frame.ts';

const LEVELS = 256;

function channelsOf(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** The RGBA of every level, packed so that a pixel is one write. */
function paletteOf({ palette, role = 'ink' }: RasterMark, themed: Element): Uint32Array {
  const theme = (name: Role) =>
    channelsOf(getComputedStyle(themed).getPropertyValue(`--colour-${name}`).trim());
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

/** The coloured pixels of one raster. Fresh memory is slow, so its own is kept while the size stays. */
class Bitmap {
  readonly canvas = document.createElement('canvas');
  private image?: ImageData;
  private shown?: { data: unknown; key: string };

  /** Zooming and panning change nothing here. */
  update(mark: RasterMark, themed: Element): void {
    const { rows, cols, data } = mark.matrix;
    const key = [mark.palette, mark.range, mark.role, cols, document.documentElement.dataset.theme].join();
    if (this.shown?.data === data && this.shown.key === key) return;
    this.shown = { data, key };
    if (this.image?.width !== cols || this.image.height !== rows) this.image = new ImageData(cols, rows);
    resize(this.canvas, cols, rows);
    colourIn(new Uint32Array(this.image.data.buffer), mark, paletteOf(mark, themed));
    this.canvas.getContext('2d')?.putImageData(this.image, 0, 0);
  }
}

function colourIn(pixels: Uint32Array, { matrix: { data }, range }: RasterMark, colours: Uint32Array): void {
  const [low, high] = range;
  const perUnit = (LEVELS - 1) / (high - low);
  for (let at = 0; at < pixels.length; at++) {
    const level = (data[at] - low) * perUnit + 0.5;
    pixels[at] = colours[level >= LEVELS ? LEVELS - 1 : level > 0 ? level | 0 : 0];
  }
}

function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** Paints rasters on a canvas that covers the plotting area. */
export class RasterPainter {
  private readonly canvas: HTMLCanvasElement;
  private readonly bitmaps: Bitmap[] = [];

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** `density` is in device pixels per pixel of the frame. */
  paint(marks: RasterMark[], frame: Frame, density: number): void {
    const { canvas } = this;
    const across = (x: number) => density * (frame.x(x) - frame.left);
    const down = (y: number) => density * (frame.y(y) - frame.top);
    const side = (length: number) => Math.max(1, Math.round(density * length));
    resize(canvas, side(frame.right - frame.left), side(frame.bottom - frame.top));
    const context = canvas.getContext('2d');
    if (!context) return;
    context.clearRect(0, 0, canvas.width, canvas.height);
    marks.forEach((mark, at) => {
      const bitmap = (this.bitmaps[at] ??= new Bitmap());
      bitmap.update(mark, canvas);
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
      context.drawImage(bitmap.canvas, 0, 0);
      context.restore();
      context.beginPath();
    });
  }
}
