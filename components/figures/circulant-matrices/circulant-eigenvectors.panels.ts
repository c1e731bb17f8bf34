import { matrixColumn, type MatrixLike } from '#numerics';
import {
  chart,
  complexPlane,
  dots,
  fittedPlane,
  indexAxis,
  line,
  matrixChart,
  outlineCells,
  pickIndex,
  points,
  stems,
  type Chart,
  type Role,
} from '#plots';
import type { Result } from './circulant-eigenvectors.model.ts';

/** Above this size rings would hide one another. */
const FEW = 32;

const vectorOf = ({ vectors }: Result['A'], k: number) => ({
  re: matrixColumn(vectors.re, k),
  im: matrixColumn(vectors.im, k),
});

const stylesFor = (n: number) =>
  ({
    A: { role: 'h', size: n > FEW ? 1.75 : 3.25 },
    B: { role: 'ink', symbol: 'ring', size: n > FEW ? 2.5 : 5.5, faint: n > FEW },
  }) as const;

export function eigenvaluePlane({ A, B }: Result, k: number): Chart {
  const styles = stylesFor(A.matrix.rows);
  const chosen = { re: [A.values.re[k], B.values.re[k]], im: [A.values.im[k], B.values.im[k]] };
  return fittedPlane(
    [A.values, B.values],
    [
      points(chosen, { role: 'accent', size: 10, faint: true }),
      points(A.values, { ...styles.A, label: 'A' }),
      points(B.values, { ...styles.B, label: 'B' }),
    ],
  );
}

export const eigenvectorColumns = (realParts: MatrixLike, role: Role, k: number): Chart =>
  matrixChart(realParts, {
    role,
    limit: 1.2,
    text: () => '',
    x: { label: 'k (real parts)' },
    y: { label: 'entry j' },
    marks: [outlineCells({ cols: [k, k] }, { role: 'accent' })],
    surface: pickIndex('The eigenvector to compare', 'k', k),
  });

export function eigenvectorPlane({ A, B }: Result, k: number): Chart {
  const styles = stylesFor(A.matrix.rows);
  return {
    ...complexPlane({
      title: `Eigenvector ${k}`,
      unitCircle: true,
      marks: [points(vectorOf(A, k), styles.A), points(vectorOf(B, k), styles.B)],
    }),
    x: { label: 'real part', symmetric: true, include: [1.2] },
  };
}

export function eigenvectorPart({ A, B }: Result, k: number, part: 're' | 'im'): Chart {
  const n = A.matrix.rows;
  const [a, b] = [vectorOf(A, k)[part], vectorOf(B, k)[part]];
  // Two legends side by side would not fit on a phone.
  const named = (label: string) => (part === 're' ? { label } : {});
  return chart({
    x: indexAxis('entry j', n - 1),
    y: { label: 'value', symmetric: true, include: [1.2] },
    marks:
      n > FEW
        ? [
            line(a, { role: 'h', width: 3, ...named('A') }),
            line(b, { role: 'ink', dash: 'dashed', ...named('B') }),
          ]
        : [stems(a, { ...stylesFor(n).A, ...named('A') }), dots(b, { ...stylesFor(n).B, ...named('B') })],
  });
}
