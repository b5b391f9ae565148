import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { CONTENT } from '../paths';
import { openPlayground, PAUSE_MILLISECONDS, programSource, timeRun, pasteCode, visiting } from './driver';
import { milliseconds, ratioFigure, type Figure } from './figures';
import { runNatively } from './native';

/** Examples in ISO C, which gcc can compile too. */
const EXAMPLES = ['strtol/bases', 'strtok/words', 'snprintf/truncate', 'memmove/insert', 'strtok/nested'];
const ROUNDS = 3;
const TYPING_MILLISECONDS = 3000;
/** For the last page's workers to end. */
const SETTLE_MILLISECONDS = 1000;

async function unedited(page: Page): Promise<Figure[]> {
  const [first, again, native]: [number[], number[], number[]] = [[], [], []];
  for (const path of Array.from({ length: ROUNDS }, () => EXAMPLES).flat()) {
    const [slug, id] = path.split('/');
    const code = readFileSync(join(CONTENT, `crt/${path}.c`), 'utf8');
    const { stdout, compileMs, runMs } = runNatively({ code, language: 'c', target: 'ucrt' });
    native.push(compileMs + runMs);
    await page.mouse.move(0, 0);
    await page.goto(`/crt/${slug}/`, { waitUntil: 'networkidle' });
    const example = page.locator(`[data-example="${id}"]`);
    await example.hover();
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    first.push(await timeRun(example, stdout));
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    again.push(await timeRun(example, stdout));
  }
  return [
    ratioFigure('Unedited example, first Run on a page', first, native, 0.5),
    ratioFigure('Unedited example, Run again', again, native, 0.5),
  ];
}

interface EditedCase {
  label: string;
  file: string;
  warmUps: number;
  samples: number;
  target: number;
}

async function edited(page: Page, { label, file, warmUps, samples, target }: EditedCase): Promise<Figure[]> {
  const example = await openPlayground(page, programSource(file, 0));
  const [ours, native]: [number[], number[]] = [[], []];
  for (let edit = 1; edit <= warmUps + samples; edit++) {
    const source = programSource(file, edit);
    await pasteCode(example, source.code);
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    const { stdout, compileMs, runMs } = runNatively(source);
    native.push(compileMs + runMs);
    ours.push(await timeRun(example, stdout));
  }
  return [
    { measure: `${label}, first compilation`, result: milliseconds(ours[0] ?? NaN), target: '' },
    ratioFigure(`${label}, compiler warm`, ours.slice(warmUps), native.slice(warmUps), target),
  ];
}

/** The reader opens an example's editor on a page that has compiled nothing, types, and presses Run. */
async function firstRunOnNewPage(page: Page): Promise<Figure[]> {
  const downloading = programSource('words.c', 0);
  await timeRun(await openPlayground(page, downloading), runNatively(downloading).stdout);
  const [ours, native]: [number[], number[]] = [[], []];
  for (const [index, path] of EXAMPLES.entries()) {
    const [slug, id] = path.split('/');
    const source = programSource('words.c', index + 1);
    await page.goto(`/crt/${slug}/`, { waitUntil: 'networkidle' });
    await page.waitForTimeout(SETTLE_MILLISECONDS);
    const { stdout, compileMs, runMs } = runNatively(source);
    native.push(compileMs + runMs);
    const example = page.locator(`[data-example="${id}"]`);
    await example.getByRole('button', { name: 'Edit', exact: true }).click();
    await pasteCode(example, source.code);
    const typingEnds = performance.now() + TYPING_MILLISECONDS;
    await page.keyboard.type('// ');
    while (performance.now() < typingEnds) await page.keyboard.type('x', { delay: 150 });
    ours.push(await timeRun(example, stdout));
  }
  return [ratioFigure('First Run on a new page, after 3 s of typing', ours, native, 3)];
}

/** Unchanged code is not compiled again, so a second Run is run time alone. */
async function computeBound(page: Page): Promise<Figure[]> {
  const source = programSource('compute.c', 0);
  const example = await openPlayground(page, source);
  const [ours, native]: [number[], number[]] = [[], []];
  await timeRun(example, runNatively(source).stdout);
  for (let sample = 0; sample < 7; sample++) {
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    const { stdout, runMs } = runNatively(source);
    native.push(runMs);
    ours.push(await timeRun(example, stdout));
  }
  return [ratioFigure('Compute-bound C, run time', ours, native, 2)];
}

const EDITED_C: EditedCase = { label: 'Edited C', file: 'words.c', warmUps: 5, samples: 15, target: 0.7 };
const EDITED_RANGES: EditedCase = { label: 'Edited `<ranges>`', file: 'ranges.cpp', warmUps: 2, samples: 7, target: 2 };
const EDITED_CPP: EditedCase[] = [
  { label: 'Edited C++ with six usual headers', file: 'ordinary.cpp', warmUps: 2, samples: 7, target: 2 },
  {
    label: 'Edited C++ after `"pch.h"` and `<Windows.h>`',
    file: 'visual-studio.cpp',
    warmUps: 2,
    samples: 7,
    target: 2,
  },
];

async function editedCpp(site: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const one of EDITED_CPP) figures.push(...(await visiting(site, ({ page }) => edited(page, one))));
  return figures;
}

export const RUN_TIMES: Record<string, (site: string) => Promise<Figure[]>> = {
  unedited: (site) => visiting(site, ({ page }) => unedited(page)),
  c: (site) => visiting(site, ({ page }) => edited(page, EDITED_C)),
  first: (site) => visiting(site, ({ page }) => firstRunOnNewPage(page)),
  cpp: editedCpp,
  ranges: (site) => visiting(site, ({ page }) => edited(page, EDITED_RANGES)),
  compute: (site) => visiting(site, ({ page }) => computeBound(page)),
};
