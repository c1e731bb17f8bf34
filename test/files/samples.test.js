import { expect, test } from 'vitest';
import { catalogue } from '../../src/samples/catalogue.ts';
import { loadSample } from '../../src/samples/load.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each(Object.keys(catalogue))('%s loads as finite numbers', async (id) => {
  const sample = await loadSample(id);
  const numbers = sample.values ?? sample.samples ?? sample.data;
  expect(sample.kind).toBe(catalogue[id].kind);
  expect(numbers.length).toBeGreaterThan(300);
  expect(numbers.every(Number.isFinite)).toBe(true);
});

// The sizes and sums below are those that Python reads from the same files, with NumPy, SciPy and zlib.
test.each([
  ['sunspots', 309, 0, 15373.4],
  ['co2', 2284, 59, 756816.5],
])('%s has %i values, of which %i are filled gaps', async (id, length, gapCount, total) => {
  const { values, gaps } = await loadSample(id);
  expect([values.length, gaps.length]).toEqual([length, gapCount]);
  expect(sum(values.filter((_, j) => !gaps.includes(j)))).toBeCloseTo(total, 6);
});

test.each([
  ['speech', 47840, 44973346],
  ['long-speech', 113600, 141874165],
])('%s has %i samples at 16 kHz', async (id, length, total) => {
  const { samples, rate } = await loadSample(id);
  expect([samples.length, rate, 32768 * sum(samples.map(Math.abs))]).toEqual([length, 16000, total]);
});

test.each([
  ['camera', 512, 512, 33832495],
  ['clock', 300, 400, 17559784],
  ['text', 172, 448, 9960413],
  ['hubble', 512, 512, 5040987],
])('%s has %i rows of %i pixels', async (id, height, width, total) => {
  const { rows, cols, data } = await loadSample(id);
  expect([rows, cols]).toEqual([height, width]);
  expect(255 * sum(data)).toBeCloseTo(total, 2);
});
