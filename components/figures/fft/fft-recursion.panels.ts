import { clamp, times, type Butterfly, type Complex } from '#numerics';
import {
  chart,
  dots,
  formatComplex,
  labels,
  segments,
  selectionRing,
  textView,
  type Point,
  type Span,
  type Style,
} from '#plots';
import { fontFor, rowAxis } from './call-tree.ts';
import type { Result } from './fft-recursion.model.ts';

/** Up to this length there is room to write every value beside its dot. */
const LONGEST_LABELLED = 8;

const twiddleName = ({ n, k }: Butterfly) => `ω_{${n}}^{${k}}`;

/** The lines into the chosen outputs of some butterflies. The one that subtracts is dashed. */
function wires(
  butterflies: readonly Butterfly[],
  style: Style,
  wanted: (stage: number, row: number) => boolean = () => true,
) {
  const [adding, subtracting]: [Point, Point][][] = [[], []];
  for (const { stage, top, bottom } of butterflies) {
    for (const to of [top, bottom].filter((row) => wanted(stage, row))) {
      for (const from of [top, bottom]) {
        (from === bottom && to === bottom ? subtracting : adding).push([
          { x: stage - 1, y: from },
          { x: stage, y: to },
        ]);
      }
    }
  }
  return [segments(adding, style), segments(subtracting, { ...style, dash: 'dashed' })];
}

const endsOf = ({ stage, top, bottom }: Butterfly, back = 0): Point[] =>
  [top, bottom].map((y) => ({ x: stage - back, y }));

const dotsAt = (places: readonly Point[], style: Style) =>
  dots(
    places.map(({ y }) => y),
    { x: places.map(({ x }) => x), ...style },
  );

export function butterflyDiagram({ calls, butterflies, columns, done, current, followed, needed }: Result) {
  const [n, depth] = [columns[0].length, columns.length - 1];
  const roomy = n <= LONGEST_LABELLED;
  const waiting = butterflies.slice(done.length);
  const known = [...columns[0].map((_, y) => ({ x: 0, y })), ...done.flatMap((each) => endsOf(each))];
  const written = roomy ? known : current ? endsOf(current) : [];
  const valueAt = ({ x, y }: Point) => formatComplex(columns[x][y], 1).replaceAll(' ', '');
  const lettering = { fontSize: fontFor(n) };
  const names = (x: number, name: (row: number) => string) =>
    columns[0].map((_, y) => ({ x, y, text: name(y) }));
  const leaves = calls.filter(({ stage }) => stage === 0);
  return chart({
    x: {
      label: 'length of the DFTs in this column',
      domain: [-0.12 * depth, 1.14 * depth],
      ticks: columns.map((_, stage) => stage),
      format: (stage) => String(2 ** stage),
    },
    y: rowAxis(n),
    bare: true,
    marks: [
      ...wires(waiting, { role: 'muted', width: 0.6, faint: true }),
      ...wires(done, { role: 'muted', width: 1 }),
      ...wires(done, { role: 'accent', width: roomy ? 2.25 : 1.5 }, (stage, row) =>
        needed[stage]?.includes(row),
      ),
      dotsAt(
        waiting.flatMap((each) => endsOf(each)),
        { role: 'muted', size: 2, faint: true },
      ),
      dotsAt(known, { role: 'x', size: roomy ? 4 : 2.75 }),
      followed && selectionRing(followed.stage, followed.row),
      labels(
        names(0, (row) => `x_{${leaves[row].samples[0]}}`),
        { ...lettering, role: 'x', anchor: 'end', dx: -7 },
      ),
      labels(
        names(depth, (k) => `X_{${k}}`),
        { ...lettering, role: 'x', anchor: 'start', dx: 9 },
      ),
      labels(
        (roomy ? done : []).map((each) => ({
          x: each.stage - 1,
          y: each.bottom,
          text: `×${twiddleName(each)}`,
        })),
        { ...lettering, role: 'muted', anchor: 'start', dx: 3, dy: 12 },
      ),
      labels(
        written.map((place) => ({ ...place, text: valueAt(place) })),
        {
          fontSize: Math.max(11.5, fontFor(n)),
          role: 'ink',
          dy: -14,
          ...(!roomy && { anchor: 'end', dx: -9, dy: -7 }),
        },
      ),
    ],
    surface: {
      type: 'pick',
      hover: true,
      label: 'The value to follow',
      at: { x: followed?.stage ?? 0, y: followed?.row ?? 0 },
      step: { x: 1, y: 1 },
      move({ x, y }) {
        const [stage, row] = [clamp(Math.round(x), 0, depth), clamp(Math.round(y), 0, n - 1)];
        const at = butterflies.findIndex(
          (each) => each.stage === stage && [each.top, each.bottom].includes(row),
        );
        return { step: at + 1, lower: butterflies[at]?.bottom === row };
      },
    },
  });
}

function factor(z: Complex): string {
  const text = formatComplex(z);
  return /[−+]/.test(text) ? `(${text})` : text;
}

export function arithmetic({ current, followed }: Result) {
  if (!current) return textView('None yet. The splitting only reorders the samples.');
  const { k, top, bottom, twiddle, even, odd, sum, difference } = current;
  const turned = times(twiddle, odd);
  const output = (sign: string, row: number, value: Complex): Span[] => [
    `E_{${k}} ${sign} t = ${formatComplex(even)} ${sign} ${factor(turned)} = `,
    { text: formatComplex(value), role: row === followed?.row ? 'accent' : 'x', strong: true },
  ];
  return textView(
    `t = ${twiddleName(current)} O_{${k}} = ${factor(twiddle)}\u2009·\u2009${factor(odd)}`,
    output('+', top, sum),
    output('−', bottom, difference),
  );
}
