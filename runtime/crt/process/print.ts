import type { Crt } from '../../calls/crt';
import { descriptorAt } from '../io/descriptors';
import { write } from '../io/write';

/** Standard output for the built-in programs, wherever their parent has pointed it. */
export function print(crt: Crt, text: string): void {
  const output = descriptorAt(crt, 1);
  if (output) write(crt, output, new TextEncoder().encode(text));
}
