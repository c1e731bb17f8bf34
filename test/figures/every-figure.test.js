import { describe, expect, test } from 'vitest';
import { evaluateFigure } from '#runtime';
import { extremesOf, figures, settingsThatShow } from '../support/figures.js';

/** The path to the first NaN, as a number or in a text. */
function findNaN(data, path = '') {
  if (typeof data === 'number') return Number.isNaN(data) ? path : undefined;
  if (typeof data === 'string') return /NaN|undefined|Infinity/.test(data) ? `${path}: ${data}` : undefined;
  if (ArrayBuffer.isView(data)) return data.includes(NaN) ? path : undefined;
  if (typeof data !== 'object' || data === null) return undefined;
  for (const [key, value] of Object.entries(data)) {
    const found = findNaN(value, `${path}.${key}`);
    if (found) return found;
  }
  return undefined;
}

async function expectSound(figure, settings, own) {
  const { result, inputs, readouts, description } = await evaluateFigure(figure, settings, own);
  const derived = (items = {}) => Object.values(items).map(({ value }) => value(result, inputs));
  const shown = {
    readouts,
    description,
    panels: figure.panels.map(({ draw }) => draw(result, inputs)),
    sounds: derived(figure.sounds),
    downloads: derived(figure.downloads),
    actions: derived(figure.actions),
    table: figure.table?.(result, inputs),
  };
  expect(findNaN(shown), JSON.stringify(settings)).toBeUndefined();
  if (figure.worker) expect(() => structuredClone(result)).not.toThrow();
}

/** Data that a reader might bring: odd sizes, the smallest allowed, another rate, and nothing but one value. */
function ownData({ accepts, shortest, highestRate }) {
  const wave = (n) => Float64Array.from({ length: n }, (_, j) => 0.5 + 0.3 * Math.sin(j * j * 0.37));
  const rate = Math.min(11025, highestRate);
  const make = {
    series: (values) => ({ values, gaps: [], start: 0, step: 1, unit: 'samples' }),
    sound: (samples) => ({ samples, rate }),
    picture: (data, rows) => ({ data, rows, cols: data.length / rows }),
  };
  return accepts.flatMap((kind) =>
    [shortest, shortest + 29].flatMap((rows) => {
      const length = kind === 'picture' ? rows * (rows + 6) : rows;
      return [wave(length), new Float64Array(length)].map((values) => ({
        kind,
        name: 'own',
        ...make[kind](values, rows),
      }));
    }),
  );
}

describe.each(figures)('$id', { timeout: 300_000 }, (figure) => {
  const parameters = Object.entries(figure.parameters);

  test('opens on its first preset', async () => {
    const [first, defaults] = await Promise.all(
      [figure.presets[0].values, {}].map((values) => evaluateFigure(figure, values)),
    );
    expect(first.values).toEqual(defaults.values);
  });

  test.each(figure.presets)('draws the preset $label', async ({ label, values }) => {
    await expectSound(figure, { preset: label });
    // A preset's button is lit by comparing values, so they must be spelled as a link would spell them.
    expect((await evaluateFigure(figure, values)).values).toMatchObject(values);
  });

  test.each(parameters)('draws both ends of %s', async (name, parameter) => {
    const [settings] = settingsThatShow(figure, name);
    expect(settings, 'its control is never shown').toBeDefined();
    for (const value of extremesOf(parameter)) await expectSound(figure, { ...settings, [name]: value });
  });

  test.each(parameters.filter(([, { kind }]) => kind === 'source'))(
    'takes awkward data as %s',
    async (name, parameter) => {
      const [settings] = settingsThatShow(figure, name);
      for (const data of ownData(parameter)) await expectSound(figure, settings, { [name]: data });
    },
  );

  test.each(Object.entries(figure.goals ?? {}))(
    'has a solution to the goal %s, which no preset gives away',
    async (_, goal) => {
      const meets = async (values) => {
        const { result, inputs } = await evaluateFigure(figure, values);
        return goal.met(result, inputs);
      };
      expect(await meets(goal.solution)).toBe(true);
      for (const { label, values } of figure.presets) expect(await meets(values), label).toBe(false);
    },
  );
});
