import type { FftCall } from '#numerics';
import { box, chart, labels, type Axis } from '#plots';
import type { Result } from './fft-recursion.model.ts';

// The butterfly diagram shares these two, so that its rows are level with the tree's.
export const rowAxis = (n: number): Axis => ({
  domain: [n - 0.5, -0.5 - Math.min(n / 40, 0.3)],
  hidden: true,
});
export const fontFor = (n: number) => (n <= 4 ? 13 : n <= 16 ? 11.5 : 10);

const holdsRow = ({ firstRow, samples }: FftCall, row: number) =>
  row >= firstRow && row < firstRow + samples.length;

/** Each call as a box round the indices of its samples, level with the rows that it fills. */
export function callTree({ calls, columns, done, current }: Result) {
  const [n, depth] = [columns[0].length, columns.length - 1];
  const gap = Math.min(n / 200, 0.06);
  const edges = ({ stage, firstRow, samples }: FftCall) => ({
    x: [depth - stage - 0.43, depth - stage + 0.43] as const,
    y: [firstRow - 0.5 + gap, firstRow + samples.length - 0.5 - gap] as const,
  });
  const running = calls.filter(
    (call) => current && call.stage >= current.stage && holdsRow(call, current.top),
  );
  const reached = Math.max(-1, ...done.map(({ bottom }) => bottom));
  const indices = calls.flatMap(({ stage, firstRow, samples }) =>
    samples.map((j, at) => ({ x: depth - stage, y: firstRow + at, text: String(j) })),
  );
  return chart({
    x: {
      label: 'length of call',
      domain: [-0.55, depth + 0.55],
      ticks: columns.map((_, level) => level),
      format: (level) => String(n >> level),
    },
    y: rowAxis(n),
    bare: true,
    marks: [
      ...calls.map((call) => box({ ...edges(call), outline: true, width: 1, faint: true })),
      ...calls
        .filter(({ firstRow }) => firstRow <= reached)
        .map((call) => box({ ...edges(call), role: 'x', faint: true })),
      ...running.map((call) =>
        box({
          ...edges(call),
          outline: true,
          role: 'accent',
          width: call.stage === current?.stage ? 2.5 : 1,
        }),
      ),
      labels(indices, { role: 'ink', fontSize: fontFor(n) }),
    ],
  });
}
