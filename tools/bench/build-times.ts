import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CONTENT, ROOT, SCRIPT_RUNNER } from '../paths';
import { temporaryFolder } from '../temporary-folder';
import { visiting } from './driver';
import { limitFigure, quantile, type Figure } from './figures';

const DEV_PORT = 4318;

/** With an empty cache, in a folder of its own. */
export async function measureColdBuild(): Promise<Figure[]> {
  const folder = temporaryFolder();
  try {
    const env = { ...process.env, RUNREF_CACHE_DIR: join(folder, 'cache'), RUNREF_BUILD_DIR: join(folder, 'site') };
    const started = performance.now();
    execFileSync(process.execPath, ['bin/runref.mjs', 'build'], { cwd: ROOT, env });
    return [limitFigure('Cold build', (performance.now() - started) / 60_000, 8, 'min')];
  } finally {
    rmSync(folder, { recursive: true });
  }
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
