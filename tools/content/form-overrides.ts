import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { Override } from '../../runtime/call-form/model';
import { parseYaml } from '../problems';

const overridesSchema = z.array(
  z.strictObject({
    for: z.string().optional(),
    fields: z.record(z.string(), z.string()).optional(),
    setup: z.string().optional(),
    then: z.string().optional(),
    calls: z.string().regex(/^\d+$/).transform(Number).optional(),
    locale: z.string().optional(),
    first: z.stringbool().optional(),
    none: z.string().optional(),
  }),
);

/** Reads a page's `form.yaml`, if it has one. */
export function readFormOverrides(path: string): Override[] {
  // The failsafe schema keeps NULL, -0.0 and 0x10 as the C text that they are.
  return existsSync(path) ? parseYaml(path, overridesSchema, undefined, { schema: 'failsafe' }) : [];
}
