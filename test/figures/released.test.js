import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { figures } from '../support/figures.js';

// What other people's links, embeds and lectures may hold. Entries are added, and never changed or removed.
const released = JSON.parse(readFileSync(new URL('released.json', import.meta.url), 'utf8'));

test.each(Object.entries(released))(
  '%s keeps its parameters, their defaults and their values',
  (id, parameters) => {
    const figure = figures.find((candidate) => candidate.id === id);
    expect(figure, 'the figure is gone').toBeDefined();
    for (const [name, [initial, ...others]] of Object.entries(parameters)) {
      const parameter = figure.parameters[name];
      expect(parameter?.initial, `the default of ${name}`).toBe(initial);
      for (const value of others) {
        expect(parameter.parse(String(value))).toBe(value);
        if (parameter.kind === 'signal') expect(parameter.presets).toHaveProperty([value]);
      }
    }
  },
);
