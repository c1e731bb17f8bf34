import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { DIST, expect, openPage, pages, test } from './site.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

function isDead(link, site) {
  if (!link.startsWith(site)) return true;
  const { pathname, hash } = new URL(link.slice(site.length), 'file:///');
  const file = join(DIST, pathname, pathname.endsWith('/') ? 'index.html' : '');
  return (
    !existsSync(file) ||
    (!!hash && !readFileSync(file, 'utf8').includes(`id="${decodeURIComponent(hash.slice(1))}"`))
  );
}

for (const path of pages) {
  test(`/${path} is accessible in both themes, fits a phone and has no dead link`, async ({ page, site }) => {
    await openPage(page, path);
    await page.evaluate(() =>
      document.querySelectorAll('details.fold').forEach((fold) => (fold.open = true)),
    );
    const links = await page.locator('a[href], link[href]').evaluateAll((all) => all.map(({ href }) => href));
    expect(links.filter((link) => isDead(link, site))).toEqual([]);

    const violations = async () => {
      const { violations: found } = await new AxeBuilder({ page })
        .withTags(WCAG)
        .options({ resultTypes: ['violations'], runOnly: WCAG })
        .analyze();
      return found.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
      );
    };
    expect(await violations()).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    expect(await violations()).toEqual([]);
  });
}
