import type { Locator } from '@playwright/test';
import { visiting } from './driver';
import { milliseconds, quantile, type Figure } from './figures';

const MOST_MILLISECONDS = 16;
const BETWEEN_KEYS_MILLISECONDS = 150;
const QUERIES = ['strtok_s', 'createrts', 'read a line', 'ERANGE', 'thread priority', 'sprnitf'];

/** For each key, the time from its event to the last change that it made in `results`, laid out. */
async function timeKeys(results: Locator, keys: string[]): Promise<number[]> {
  const times = await results.evaluateHandle((root) => {
    const elapsed: number[] = [];
    let pressedAt = 0;
    addEventListener('keydown', ({ timeStamp }) => ((pressedAt = timeStamp), elapsed.push(NaN)), true);
    new MutationObserver(() => {
      root.getBoundingClientRect();
      elapsed[elapsed.length - 1] = performance.now() - pressedAt;
    }).observe(root, { subtree: true, childList: true, characterData: true });
    return elapsed;
  });
  for (const key of keys) {
    await results.page().keyboard.press(key);
    await results.page().waitForTimeout(BETWEEN_KEYS_MILLISECONDS);
  }
  const changed = (await times.jsonValue()).filter(Number.isFinite);
  if (changed.length < keys.length / 2) throw new Error('Most keys changed no result.');
  return changed;
}

function figure(measure: string, times: number[]): Figure {
  const median = quantile(times, 0.5);
  return {
    measure,
    result: `${milliseconds(median)}; nine in ten within ${milliseconds(quantile(times, 0.9))}`,
    target: `${MOST_MILLISECONDS} ms`,
    isMet: median < MOST_MILLISECONDS,
  };
}

export function measureKeystrokes(site: string): Promise<Figure[]> {
  return visiting(site, async ({ page }) => {
    await page.goto('/crt/strtol/', { waitUntil: 'networkidle' });
    const form = page.getByRole('group', { name: 'Call form' });
    const field = form.getByRole('textbox').first();
    await field.fill('"1"');
    await form.locator('a[href*="playground"]').waitFor();
    await field.press('ArrowLeft');
    const digits = Array.from({ length: 4 }, () => [...'23456', ...Array<string>(5).fill('Backspace')]).flat();
    const formTimes = await timeKeys(form.getByRole('region', { name: 'Result' }), digits);

    await page.goto('/crt/fopen/', { waitUntil: 'networkidle' });
    const box = page.getByRole('combobox', { name: 'Search' });
    await box.click();
    // The text index is built in the background.
    await page.waitForTimeout(3000);
    const keys = QUERIES.flatMap((query) => ['ControlOrMeta+a', ...query]);
    const searchTimes = await timeKeys(page.getByRole('search'), keys);
    return [figure('Call form, key to result', formTimes), figure('Search, key to result', searchTimes)];
  });
}
