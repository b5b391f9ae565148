import type { Crt } from '../../calls/crt';
import { locales } from '../locale/current';

/** Until the program first changes its locale, forms without `_l` use ASCII routines that differ in small ways. */
export function takesAsciiShortcut(crt: Crt, args: object = {}): boolean {
  return !('locale' in args) && !locales(crt).everChanged;
}
