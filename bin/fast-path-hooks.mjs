// Module hooks that run before tsx's, for the two things that it does slowly.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';

/** Nearly every import names a `.ts` file without its extension. tsx finds each through failed resolutions. */
export function resolve(specifier, context, nextResolve) {
  if (specifier.startsWith('.') && context.parentURL?.endsWith('.ts')) {
    const url = new URL(`${specifier}.ts`, context.parentURL);
    if (existsSync(url)) return { url: url.href, format: 'module', shortCircuit: true };
  }
  return nextResolve(specifier, context);
}

/** Keeps Binaryen away from tsx, which would spend ten seconds rewriting its one dynamic import. */
export async function load(url, context, nextLoad) {
  if (!url.endsWith('/binaryen/index.js')) return nextLoad(url, context);
  return { format: 'module', source: await readFile(new URL(url)), shortCircuit: true };
}
