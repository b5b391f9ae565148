import { join } from 'node:path';
import { writeAtomically } from '../cache';
import { SITE_DATA } from '../paths';

/** Hands data to the routes, which read it with `app/built-data.ts`. */
export function writeData(name: string, data: unknown): void {
  writeAtomically(join(SITE_DATA, `${name}.json`), JSON.stringify(data));
}
