import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from '@playwright/test';
import { CONTENT, ROOT, SCRIPT_RUNNER } from '../paths';
import { temporaryFolder } from '../temporary-folder';
import { visiting } from './driver';
import { limitFigure, quantile, type Figure } from './figures';

const DEV_PORT = 4318;
const START_PORT = 4319;

/** Gives a new clone of the last commit, with no dependencies installed. */
async function inFreshClone<Result>(use: (clone: string) => Promise<Result>): Promise<Result> {
  const clone = temporaryFolder();
  try {
    execFileSync('git', ['clone', '--quiet', ROOT, clone]);
    return await use(clone);
  } finally {
    rmSync(clone, { recursive: true });
  }
}

function secondsFor(cwd: string, command: string, ...args: string[]): number {
  const started = performance.now();
  execFileSync(command, args, { cwd, stdio: 'pipe', maxBuffer: Infinity });
  return (performance.now() - started) / 1000;
}

export function measureColdBuild(): Promise<Figure[]> {
  return inFreshClone(async (clone) => [
    { measure: '`npm ci`', result: `${secondsFor(clone, 'npm', 'ci').toFixed(0)} s`, target: '' },
    limitFigure('Cold `npm run build`', secondsFor(clone, 'npm', 'run', 'build') / 60, 4, 'min'),
  ]);
}

export function measureCi(): Promise<Figure[]> {
  return inFreshClone(async (clone) => [
    limitFigure('`.ci/run` in a fresh clone', secondsFor(clone, 'bash', '.ci/run') / 60, 20, 'min'),
  ]);
}

/** The reader opens the page at once, and waits in the browser. */
async function secondsToFirstRun(clone: string, page: Page): Promise<number> {
  const started = performance.now();
  const server = spawn('npm', ['start'], {
    cwd: clone,
    env: { ...process.env, PORT: String(START_PORT) },
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  const ended = once(server, 'close');
  try {
    for await (const line of createInterface(server.stdout)) if (line.startsWith('Building the site')) break;
    server.stdout.resume();
    await page.goto('/crt/strtok_s/');
    const example = page.locator('[data-example="split"]');
    await example.getByRole('button', { name: 'Run', exact: true }).click();
    await page.locator('[data-example="split"][data-state="done"] [data-stream="stdout"]').waitFor();
    return (performance.now() - started) / 1000;
  } finally {
    // With npm's children.
    if (server.pid) process.kill(-server.pid);
    await ended;
  }
}

export function measureStart(): Promise<Figure[]> {
  return inFreshClone(async (clone) => {
    secondsFor(clone, 'npm', 'ci');
    const seconds = await visiting(`http://127.0.0.1:${START_PORT}`, ({ page }) => secondsToFirstRun(clone, page));
    return [limitFigure('`npm start` in a fresh clone, until an example has run', seconds, 60, 's', 0)];
  });
}

/** Edits a real page, and puts it back. */
async function timeEdits(site: string): Promise<number[]> {
  const path = join(CONTENT, 'crt/strtok_s/page.mdx');
  const original = readFileSync(path, 'utf8');
  return visiting(site, async ({ page }) => {
    await page.goto('/crt/strtok_s/');
    const seconds: number[] = [];
    try {
      for (let edit = 1; edit <= 5; edit++) {
        await page.waitForTimeout(2000);
        const started = performance.now();
        writeFileSync(path, `${original}\nBenchmark edit ${edit}.\n`);
        await page.getByText(`Benchmark edit ${edit}.`).waitFor();
        seconds.push((performance.now() - started) / 1000);
      }
    } finally {
      writeFileSync(path, original);
    }
    return seconds;
  });
}

export async function measureDevEdit(): Promise<Figure[]> {
  const server = spawn(process.execPath, [SCRIPT_RUNNER, 'tools/dev/main.ts'], {
    cwd: ROOT,
    env: { ...process.env, PORT: String(DEV_PORT) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    for await (const line of createInterface(server.stdout)) if (line.startsWith('Runref is at')) break;
    server.stdout.resume();
    const seconds = await timeEdits(`http://127.0.0.1:${DEV_PORT}`);
    return [limitFigure('A page edit, until `npm run dev` shows it', quantile(seconds, 0.5), 3, 's')];
  } finally {
    server.kill();
    await ended;
  }
}
