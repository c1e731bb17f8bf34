import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, readFile, readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { drawn, expect, startSite, test } from './site.js';

const run = promisify(execFile);
const manifest = JSON.parse(await readFile('package.json', 'utf8'));
let folder;
let command;

// The package as an install lays it out, outside the checkout and with only its declared dependencies.
test.beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'book-'));
  const installed = join(folder, 'node_modules', manifest.name);
  for (const entry of ['package.json', ...manifest.files])
    await cp(entry, join(installed, entry), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    await symlink(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  command = join(installed, manifest.bin[manifest.name]);
});
test.afterAll(() => rm(folder, { recursive: true }));

test('the command serves the book on loopback', async ({ page }) => {
  const server = spawn(process.execPath, [command, '--port', '0']);
  try {
    const [announcement] = await once(server.stdout, 'data');
    await page.goto(/http:\/\/127\.0\.0\.1:\d+\//.exec(announcement)[0]);
    await expect((await drawn(page.locator('[data-figure]'))).locator('.plot-stage').first()).toBeVisible();
  } finally {
    await page.close();
    server.kill();
  }
});

test('export writes a working site, and never over anyone’s files', async ({ page }) => {
  const exportTo = (name) => run(process.execPath, [command, 'export', name], { cwd: folder });
  await mkdir(join(folder, 'notes'));
  await writeFile(join(folder, 'notes', 'index.html'), 'mine');
  await expect(exportTo('notes')).rejects.toThrow('notes is not empty');
  await expect(exportTo('notes/index.html')).rejects.toThrow('is a file');
  expect(await readdir(join(folder, 'notes'))).toEqual(['index.html']);
  expect(await readFile(join(folder, 'notes', 'index.html'), 'utf8')).toBe('mine');

  await exportTo('new/site');
  const { url, stop } = await startSite(join(folder, 'new/site'));
  await page.goto(`${url}figures/impulse-sum/`);
  await drawn(page.locator('[data-figure]'));
  await page.close();
  await stop();
});

test('the numerics import, with types', async () => {
  const lines = [
    `import { dft } from '${manifest.name}/numerics';`,
    'const spectrum: Float64Array = dft([1, 2, 3, 4]).re;',
    '// @ts-expect-error A number is not a vector.',
    'export const misuse = () => dft(1);',
    'console.log(spectrum.join());',
  ];
  await writeFile(join(folder, 'use.mts'), lines.join('\n'));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  await run(process.execPath, [tsc, '--strict', '--module', 'nodenext', 'use.mts'], { cwd: folder });
  expect((await run(process.execPath, ['use.mjs'], { cwd: folder })).stdout.trim()).toBe('10,-2,-2,-2');
});
