import { plot, type Markish } from '@observablehq/plot';
import { findAll, richSvg } from './dom.ts';
import type { Size } from './frame.ts';

/** Renders Plot marks whose coordinates are already pixels, and returns their SVG groups. */
export function renderInPixels(marks: Markish[], { width, height }: Size): Element[] {
  const identity = { type: 'identity', axis: null } as const;
  const root = plot({
    width,
    height,
    margin: 0,
    x: identity,
    y: identity,
    opacity: { type: 'identity' },
    marks,
  });
  // Plot names each group for screen readers; the panel as a whole is named instead.
  for (const group of findAll(root, '[aria-label]')) group.removeAttribute('aria-label');
  for (const text of findAll(root, 'text')) {
    const source = text.textContent;
    if (/[_^\\]/.test(source)) text.replaceChildren(...richSvg(source));
  }
  // Plot's own <style> stays behind: inserting one would restyle the whole page on every redraw.
  return findAll(root, ':scope > g');
}
