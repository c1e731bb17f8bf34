export interface Spacing {
  /** The time of row 0. */
  start: number;
  /** The mean step if the steps are even, and otherwise the median. Negative if time runs backwards. */
  step: number;
  unevenCount: number;
  firstUneven?: { row: number; step: number };
  mostlyOneWay: boolean;
}

/** Times are printed rounded, so a step counts as even within this fraction of the usual one. */
const TOLERANCE = 0.05;

/** How a column of times advances per row, passing over gaps; undefined if it does not advance. */
export function spacingOf(times: Float64Array): Spacing | undefined {
  const rows = new Uint32Array(times.length).map((_, row) => row).filter((row) => !Number.isNaN(times[row]));
  if (rows.length < 2) return undefined;
  const slope = (from: number, to: number) => (times[to] - times[from]) / (to - from);
  const steps = new Float64Array(rows.length - 1).map((_, j) => slope(rows[j], rows[j + 1]));
  const mean = slope(rows[0], rows[rows.length - 1]);
  const ordered = steps.toSorted();
  // Of two middle steps take the shorter, since the longer is the likelier to span a missing row.
  const median = ordered[mean > 0 ? (steps.length - 1) >> 1 : steps.length >> 1] || mean;
  if (median === 0 || !Number.isFinite(median + mean)) return undefined;

  const isUneven = (step: number) => Math.abs(step - median) > TOLERANCE * Math.abs(median);
  const first = steps.findIndex(isUneven);
  const step = first < 0 ? Number(mean.toPrecision(12)) : Number(median.toPrecision(12));
  return {
    start: times[rows[0]] - rows[0] * step,
    step,
    unevenCount: steps.filter(isUneven).length,
    firstUneven: first < 0 ? undefined : { row: rows[first + 1], step: steps[first] },
    mostlyOneWay: steps.filter((value) => value * median < 0).length <= steps.length / 4,
  };
}
