// The two files that the build writes for search. Names arrive first, and answer without the text.
import type { Target } from '../../runtime/toolchain/source';

export interface SearchUrls {
  names: string;
  text: string;
}

export interface IndexedPage {
  url: string;
  title: string;
  summary: string;
  category?: string;
  target?: Target;
  /** How many other pages link to it or use its names. Among equal matches, the better known comes first. */
  uses: number;
  /** Phrases for what it is used to do. */
  tasks?: string[];
}

/** Where one spelling is of several kinds, the earlier kind comes first. `declared` is in a header, with no page of its own. */
export const NAME_KINDS = ['documented', 'alias', 'code', 'declared', 'header', 'title'] as const;

export interface IndexedName {
  name: string;
  kind: (typeof NAME_KINDS)[number];
  /** An index into `pages`. */
  page: number;
  anchor?: string;
  /** Replaces the page's summary. */
  note?: string;
  /** Replaces the page's. */
  target?: Target;
  /** An error code's number. */
  value?: number;
}

export interface NamesFile {
  pages: IndexedPage[];
  names: IndexedName[];
}

/** The text under one heading. What precedes a page's first heading has an empty anchor. */
export type Passage = [page: number, anchor: string, heading: string, text: string];
