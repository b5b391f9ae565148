import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markUsed, writeAtomically } from './bootstrap/files.mjs';
import { CACHE, shown } from './paths';

export { markUsed, writeAtomically };

export function hashOf(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 20);
}

export function hashOfFiles(paths: string[]): string {
  return hashOf(paths.flatMap((path) => [shown(path), readFileSync(path)]));
}

/** The bytes cached under `name`, which must hold a hash of all that they depend on. */
export async function cached(name: string, make: () => Promise<Uint8Array> | Uint8Array): Promise<Uint8Array> {
  const path = join(CACHE, name);
  if (existsSync(path)) {
    markUsed(path);
    return readFileSync(path);
  }
  const data = await make();
  try {
    writeAtomically(path, data);
  } catch {
    // A read-only cache still works, only more slowly.
  }
  return data;
}
