import type { Target } from '../../runtime/toolchain/source';

export interface Hit {
  title: string;
  /** The section of the page, or the page of the name. */
  place?: string;
  url: string;
  target?: Target;
  /** Plain text. The parts at odd positions are the words that matched. */
  detail: string[];
  /** The query is this name, give or take its case, underscore and namespace. */
  isExact?: boolean;
}

export function urlWith(page: string, anchor?: string): string {
  return anchor ? `${page}#${anchor}` : page;
}
