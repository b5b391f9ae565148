import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import type { CatalogEntry } from '../../lib/pages/site-data';
import { OUT } from '../paths';
import { PAUSE_MILLISECONDS, programSource, timeRun, pasteCode, visiting } from './driver';
import { limitFigure, quantile, type Figure } from './figures';
import { runNatively } from './native';

const FUNCTION_PAGES = ['/crt/strtok_s/', '/crt/printf/', '/crt/fopen/', '/crt/sqrt/', '/intime/creatertsemaphore/'];
const WIDTHS = [1280, 375];

/** As a host that gzips would send it. The compiler's parts and fonts do not shrink. */
function sentBytes(path: string): number {
  const data = readFileSync(join(OUT, decodeURIComponent(path), path.endsWith('/') ? 'index.html' : ''));
  return Math.min(data.length, gzipSync(data).length);
}

function total(paths: Iterable<string>): number {
  return [...paths].reduce((sum, path) => sum + sentBytes(path), 0);
}

function recordPaths(page: Page): Set<string> {
  const paths = new Set<string>();
  page.context().on('request', (request) => paths.add(new URL(request.url()).pathname));
  return paths;
}

function layoutShift(page: Page): Promise<number> {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, entry) => sum + (entry as unknown as { value: number }).value, 0);
  });
}

async function beforeInteraction(site: string): Promise<Figure[]> {
  const [scripts, shifts]: [number[], number[]] = [[], []];
  for (const [url, width] of FUNCTION_PAGES.flatMap((one) => WIDTHS.map((wide) => [one, wide] as const))) {
    await visiting(site, async ({ page }) => {
      const paths = recordPaths(page);
      await page.setViewportSize({ width, height: 800 });
      await page.goto(url, { waitUntil: 'networkidle' });
      scripts.push(total([...paths].filter((path) => path.endsWith('.js'))));
      shifts.push(await layoutShift(page));
    });
  }
  return [
    limitFigure('JavaScript before any interaction, median', quantile(scripts, 0.5) / 1000, 150, 'KB'),
    limitFigure('JavaScript before any interaction, the most', Math.max(...scripts) / 1000, 150, 'KB'),
    limitFigure('Layout shift', Math.max(...shifts), 0, '', 4),
  ];
}

function html(): Figure[] {
  const catalog = JSON.parse(readFileSync(join(OUT, 'catalog.json'), 'utf8')) as CatalogEntry[];
  const urls = [...new Set(catalog.filter(({ target }) => target !== 'std').map(({ url }) => url))];
  const sizes = urls.map((url) => sentBytes(url) / 1000);
  const largest = Math.max(...sizes);
  return [
    limitFigure('HTML, median of the CRT and INtime pages', quantile(sizes, 0.5), 40, 'KB'),
    limitFigure(`HTML, the largest (\`${urls[sizes.indexOf(largest)]}\`)`, largest, 40, 'KB'),
  ];
}

function firstEdit(site: string): Promise<Figure[]> {
  return visiting(site, async ({ page }) => {
    const paths = recordPaths(page);
    await page.goto('/crt/strtok_s/', { waitUntil: 'networkidle' });
    const example = page.locator('[data-example]').first();
    await example.getByRole('button', { name: 'Edit', exact: true }).click();
    async function megabytesAfter(file: string): Promise<number> {
      const source = programSource(file, 0);
      await pasteCode(example, source.code);
      await page.waitForTimeout(PAUSE_MILLISECONDS);
      await timeRun(example, runNatively(source).stdout);
      return total(paths) / 1e6;
    }
    const c = await megabytesAfter('words.c');
    const cpp = (await megabytesAfter('ranges.cpp')) - c;
    return [
      limitFigure('First C edit, with the page itself', c, 20, 'MB'),
      { measure: 'First C++ edit, in addition', result: `${cpp.toFixed(1)} MB`, target: '' },
    ];
  });
}

export async function measureSizes(site: string): Promise<Figure[]> {
  return [...(await beforeInteraction(site)), ...html(), ...(await firstEdit(site))];
}
