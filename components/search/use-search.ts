import { useEffect, useMemo, useSyncExternalStore } from 'react';
import type { Hit } from '../../lib/search/hit';
import { SearchLoader, type SearchState } from '../../lib/search/loader';
import { search } from '../../lib/search/search';
import type { SearchUrls } from '../../lib/search/search-files';
import type { Target } from '../../runtime/toolchain/source';

export interface Search extends SearchState {
  hits: Hit[];
  retry(): void;
}

const SECTION_TARGETS = new Map<string | undefined, Target>([
  ['intime', 'intime'],
  ['cpp', 'std'],
]);

const loaders = new Map<string, SearchLoader>();

function loaderFor(urls: SearchUrls): SearchLoader {
  const loader = loaders.get(urls.names) ?? new SearchLoader(urls);
  loaders.set(urls.names, loader);
  return loader;
}

/** @param section The first part of the path of the page that the reader is searching from. */
export function useSearch(urls: SearchUrls, query: string, section?: string): Search {
  const { subscribe, snapshot, load } = loaderFor(urls);
  const state = useSyncExternalStore(subscribe, snapshot, snapshot);
  // After a failure, each keystroke is another try.
  useEffect(load, [load, query]);
  const hits = useMemo(
    () => (state.indexes ? search(state.indexes, query, SECTION_TARGETS.get(section)) : []),
    [state, query, section],
  );
  return { ...state, hits, retry: load };
}
