import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable, writeCsv } from '#files';

const text = (columns) => new TextDecoder().decode(writeCsv(columns));
const roundTrip = (columns) =>
  readTable(writeCsv(columns)).columns.map(({ name, values }) => ({ name, values: [...values] }));

test('negative numbers stay numbers, and short columns end in empty cells', () => {
  const columns = [
    { name: 'h', values: [-1] },
    { name: 'y', values: [0.1 + 0.2, NaN, -2e-300] },
  ];
  expect(text(columns)).toBe('"h","y"\r\n-1,0.30000000000000004\r\n,NaN\r\n,-2e-300\r\n');
  expect(roundTrip(columns).map(({ values }) => values)).toEqual([[-1, NaN, NaN], columns[1].values]);
});

test.each(['=1+1', '+a', '-a', '@a', '\t=a', 'a;=1+1'])('%j stays text in a spreadsheet', (name) => {
  expect(text([{ name, values: [1] }])).not.toMatch(/(^|[;\t])"?[=+\-@]/);
});

test('any finite numbers under any names read back exactly', () => {
  const awkward = [
    '=A1',
    '12',
    '1,5',
    'NA',
    '# x',
    "'q'",
    'a "b"',
    'a;=b',
    'é µ',
    'x =',
    'y:',
    's',
    '2024-01-01',
    'sep=;',
    'a 1 2 3',
    '1 # 2',
  ];
  const name = fc.oneof(
    fc.constantFrom(...awkward),
    fc.string().map((s) => s.trim() || 'x'),
  );
  const value = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat(999),
    fc.constant(1.234),
  );
  const table = fc.integer({ min: 1, max: 6 }).chain((n) => {
    const column = fc.record({ name, values: fc.array(value, { minLength: n, maxLength: n }) });
    return fc.uniqueArray(column, { minLength: 1, maxLength: 4, selector: (c) => c.name });
  });
  fc.assert(
    fc.property(table, (columns) => void expect(roundTrip(columns)).toEqual(columns)),
    { numRuns: 1500 },
  );
});

test('there must be something to save', () => expect(() => writeCsv([])).toThrow(/nothing to save/));
