import { join } from 'node:path';
import { writeAtomically } from '../cache';
import { CACHE } from '../paths';

/** Hands data to the routes, which read it with `app/built-data.ts`. */
export function writeData(name: string, data: unknown): void {
  writeAtomically(join(CACHE, 'site', `${name}.json`), JSON.stringify(data));
}
