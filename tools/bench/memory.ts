import { execFileSync } from 'node:child_process';
import type { Browser } from '@playwright/test';
import { openPlayground, programSource, timeRun, pasteCode, visiting } from './driver';
import { limitFigure, quantile, type Figure } from './figures';
import { runNatively } from './native';

const RUNS = 200;
const WINDOW = 50;
/** Garbage comes and goes, so "flat" allows this much between the second and the last fifty runs. */
const MOST_GROWTH = 1.05;

/** The resident size of the largest renderer process, which holds the page and its workers. */
async function tabMegabytes(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return (Math.max(...sizes.trim().split(/\s+/).map(Number)) * 1024) / 1e6;
}

export function measureMemory(site: string): Promise<Figure[]> {
  return visiting(site, async ({ browser, page }) => {
    async function sizesOver(file: string, runs: number): Promise<number[]> {
      const example = await openPlayground(page, programSource(file, 0));
      const sizes: number[] = [];
      for (let edit = 1; edit <= runs; edit++) {
        const source = programSource(file, edit);
        await pasteCode(example, source.code);
        await timeRun(example, runNatively(source).stdout);
        sizes.push(await tabMegabytes(browser));
      }
      return sizes;
    }
    const c = await sizesOver('words.c', RUNS);
    const cpp = await sizesOver('ranges.cpp', 10);
    const [early, late] = [quantile(c.slice(WINDOW, 2 * WINDOW), 0.5), quantile(c.slice(-WINDOW), 0.5)];
    return [
      limitFigure(`Tab memory, most over ${RUNS} edited C runs`, Math.max(...c), 1000, 'MB', 0),
      {
        measure: 'Tab memory, runs 51 to 100, then 151 to 200',
        result: `${early.toFixed(0)} MB, then ${late.toFixed(0)} MB`,
        target: 'Flat',
        isMet: late <= early * MOST_GROWTH,
      },
      limitFigure('Tab memory, most over 10 `<ranges>` runs after those', Math.max(...cpp), 1000, 'MB', 0),
    ];
  });
}
