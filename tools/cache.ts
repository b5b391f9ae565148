import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE, shown } from './paths';

export function hashOf(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 20);
}

export function hashOfFiles(paths: string[]): string {
  return hashOf(paths.flatMap((path) => [shown(path), readFileSync(path)]));
}

/** Another process may be writing the same file, so it appears whole or not at all. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${crypto.randomUUID()}.tmp`;
  writeFileSync(temporary, data);
  renameSync(temporary, path);
}

/** Keeps an entry of the cache from being pruned. */
export function markUsed(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // What cannot be written to cannot be pruned either.
  }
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
