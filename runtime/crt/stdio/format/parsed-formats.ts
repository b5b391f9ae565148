import type { Crt } from '../../../calls/crt';
import { processState } from '../../../calls/state';

/** Far more than a program's loops use. The bounds are for one that builds its formats as it runs. */
const KEPT_FORMATS = 256;
const LONGEST_KEPT = 1024;

/** Parsing is most of a short call's time, so each process keeps the parts of its recent formats. */
export function keepingParts<Part>(parse: (format: string) => Part[]): (crt: Crt, format: string) => Part[] {
  const parsed = processState(() => new Map<string, Part[]>());
  return (crt, format) => {
    const kept = parsed(crt);
    let parts = kept.get(format);
    if (parts) return parts;
    parts = parse(format);
    if (kept.size === KEPT_FORMATS) kept.clear();
    if (format.length <= LONGEST_KEPT) kept.set(format, parts);
    return parts;
  };
}
