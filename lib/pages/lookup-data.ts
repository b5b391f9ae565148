// What the build hands to /errors/ and /headers/.
import type { Target } from '../../runtime/toolchain/source';
import type { PageLink } from './site-data';

export interface ErrorCode {
  name: string;
  value: number;
  /** The value as the vendor writes it. */
  number: string;
  message: string;
  /** Says where a value does not come from the vendor. */
  caveat?: string;
  /** Each links to an error row that the build ran. */
  functions: (PageLink & { target: Target })[];
  /** Pages that name the code with no such row, perhaps only to say that it does not occur. */
  mentions: (PageLink & { target: Target })[];
}

export interface ErrorFamily {
  key: 'errno' | 'intime' | 'win32';
  codes: ErrorCode[];
}

export interface HeaderName {
  name: string;
  url?: string;
}

export interface HeaderData {
  /** Such as `sys/stat.h`. */
  name: string;
  slug: string;
  url: string;
  target: Target;
  includes: HeaderName[];
  groups: { key: string; title: string; noun: string; names: HeaderName[] }[];
}
