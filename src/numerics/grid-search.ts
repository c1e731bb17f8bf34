import { argmax } from './measures.ts';
import { linspace } from './vectors.ts';

/** Where f is least between `from` and `to`: the best of `points` even steps, then of ever finer grids around it. */
export function minimiseOnGrid(
  f: (value: number) => number,
  from: number,
  to: number,
  points: number,
  refinements: number,
): number {
  const grid = linspace(from, to, points);
  const best = argmax(grid.map((value) => -f(value)));
  if (refinements === 0) return grid[best];
  return minimiseOnGrid(f, grid[best - 1] ?? from, grid[best + 1] ?? to, 7, refinements - 1);
}
