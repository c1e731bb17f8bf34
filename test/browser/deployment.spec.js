import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST, drawn, expect, openPage, pages, readout, startSite, test } from './site.js';

const SCRIPT_BUDGET = 200_000;

for (const base of ['', '/courses/numerics']) {
  test(`search, workers and samples work at ${base}/`, async ({ page }) => {
    const { url, stop } = await startSite(DIST, base);
    await page.goto(`${url}figures/wiener-image/`);
    await expect((await drawn(page.locator('[data-figure]'))).locator('canvas').first()).toBeVisible();
    expect(page.workers().length).toBeGreaterThan(0);

    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('dialog').getByRole('textbox').fill('sunspots');
    await page
      .getByRole('dialog')
      .getByRole('link', { name: 'The discrete Fourier transform' })
      .first()
      .click();
    await expect(page).toHaveURL(`${url}dft/`);
    await expect(readout(await drawn(page.locator('#figure-find-period')), 'period')).toContainText('11');
    await page.close();
    await stop();
  });
}

for (const path of pages.filter((page) => !/^figures\//.test(page))) {
  test(`/${path} loads at most 200 kB of gzipped script before any interaction`, async ({
    page,
    context,
    site,
  }) => {
    const scripts = new Set();
    context.on(
      'request',
      (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(site.length)),
    );
    await openPage(page, path);
    await page.waitForLoadState('networkidle');
    const bytes = [...scripts].reduce(
      (total, script) => total + gzipSync(readFileSync(join(DIST, script))).length,
      0,
    );
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET);
  });
}
