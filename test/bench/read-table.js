// Time and peak memory of readTable. Given a path, it measures that one file.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTable } from '#files';

const RUNS = 5;

const value = (j) => (1000 * Math.sin(j)).toFixed(4);
const date = (j) => new Date(60_000 * j).toISOString().slice(0, 19);
const lines = (header, row) => (count) =>
  [header, ...Array.from({ length: count }, (_, j) => row(j))].join('\n');

const tables = {
  'One column': lines('x', value),
  'Time and two signals': lines('time (s),x,y', (j) => `${j / 1000},${value(j)},${value(2 * j)}`),
  'Dates, quoted, decimal commas': lines('date;x', (j) => `"${date(j)}";"${value(j).replace('.', ',')}"`),
  'Aligned with spaces': lines('# x y', (j) => value(j).padStart(12) + value(2 * j).padStart(12)),
  'All in one row': (count) => Array.from({ length: count }, (_, j) => value(j)).join(','),
};

/** Reads one file in this process, which is fresh, so that its peak memory belongs to that file. */
function measure(path) {
  const bytes = readFileSync(path);
  const before = process.memoryUsage.rss();
  const start = performance.now();
  const { columns } = readTable(bytes);
  const ms = performance.now() - start;
  // Linux carries getrusage's peak over from the parent process; VmHWM starts afresh.
  const peakKb =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  return { rows: columns[0].values.length, ms, mb: (1024 * peakKb - before) / 1e6 };
}

function report(path, name, rows) {
  const text = tables[name](rows);
  writeFileSync(path, text);
  const runs = Array.from({ length: RUNS }, () =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, path])),
  );
  if (runs[0].rows !== rows) throw new Error(`${name}: read ${runs[0].rows} rows of ${rows}.`);
  const median = (key) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]);
  console.log(
    `| ${name} | ${rows.toLocaleString('en')} | ${(text.length / 1e6).toFixed(1)} | ${median('ms')} | ${median('mb')} |`,
  );
}

if (process.argv[2]) {
  console.log(JSON.stringify(measure(process.argv[2])));
} else {
  console.log('| Table | Rows | File (MB) | Time (ms) | Peak memory (MB) |\n| --- | --: | --: | --: | --: |');
  const folder = mkdtempSync(join(tmpdir(), 'read-table-'));
  try {
    for (const name of Object.keys(tables))
      for (const rows of [1e5, 1e6]) report(join(folder, 'table.csv'), name, rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
