// npm runs this before it packs Runref, so that `runref run` starts at once and needs no native program.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleName, ROOT, SHIPPED } from './folders.mjs';

const SCRIPTS = ['tools/cli/main.ts', 'tools/cli/console-reader.ts'];

rmSync(SHIPPED, { recursive: true, force: true });
if (existsSync(join(ROOT, 'node_modules/esbuild'))) {
  const { bundleScript } = await import('./bundle-script.mjs');
  for (const script of SCRIPTS) await bundleScript(script, join(SHIPPED, bundleName(script), 'entry.mjs'), true);
} else {
  console.error('The dependencies are not installed, so the package will build its JavaScript when it is first used.');
}
