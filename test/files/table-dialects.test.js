import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable } from '#files';

/** Two decimals, so that no cell can be taken for thousands; null is a gap. */
const cell = fc.option(
  fc.noBias(fc.integer({ min: -9_999_999, max: 9_999_999 })).map((cents) => cents / 100),
  { freq: 12 },
);

const table = fc
  .integer({ min: 1, max: 4 })
  .chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 3, maxLength: 12 }),
  )
  // Nothing marks empty cells at either end of a file as samples.
  .filter((rows) => !rows[0].includes(null) && !rows.at(-1).includes(null));

const dialect = fc.record({
  delimiter: fc.constantFrom(',', ', ', ';', '\t', '   '),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH'),
  useGrouping: fc.boolean(),
  gap: fc.constantFrom('NaN', 'NA', '#N/A'),
  hasHeader: fc.boolean(),
  hasDates: fc.boolean(),
  preamble: fc.constantFrom([], ['# Run 7, 20 °C'], ['Results', '']),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
});

function write(
  rows,
  { delimiter, locale, useGrouping, gap, hasHeader, hasDates, preamble, lineEnd, encoding },
) {
  const { format } = new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: 2 });
  const line = (date, cells) =>
    [...(hasDates ? [date] : []), ...cells]
      .map((text) => (text.includes(delimiter[0]) ? `"${text}"` : text))
      .join(delimiter);
  const header = line(
    'date',
    rows[0].map((_, j) => `signal${j}`),
  );
  const body = rows.map((row, j) =>
    line(
      `2024-03-${10 + j}`,
      row.map((x) => (x === null ? gap : format(x))),
    ),
  );
  return Buffer.from([...(hasHeader ? [...preamble, header] : []), ...body].join(lineEnd), encoding);
}

test('a table gives the same numbers however it is saved, unless a note says that it was a guess', () => {
  const property = fc.property(table, dialect, (rows, options) => {
    const bytes = write(rows, options);
    const guessed = readTable(bytes);
    const isBareColumn = rows[0].length === 1 && !options.hasDates && !options.hasHeader;
    if (isBareColumn && guessed.notes.some((note) => /could be several numbers/.test(note))) return;
    const decimal = ['de-DE', 'fr-FR'].includes(options.locale) ? ',' : '.';
    const { columns } = guessed.assumedDecimal ? readTable(bytes, { decimal }) : guessed;
    expect(columns.map(({ values }) => [...values])).toEqual(
      rows[0].map((_, j) => rows.map((row) => row[j] ?? NaN)),
    );
  });
  fc.assert(property, { numRuns: 1500 });
});
