'use client';
import { useEffect, useState, type ReactNode } from 'react';
import type { SuggestionsProps } from './suggestions';

/** Every route carries the 404 page, so a plain import would put the search engine in every page's JavaScript. */
export function LazySuggestions(props: SuggestionsProps): ReactNode {
  const [loaded, setLoaded] = useState<typeof import('./suggestions') | 'failed'>();
  useEffect(() => {
    import('./suggestions').then(setLoaded, () => setLoaded('failed'));
  }, []);
  if (loaded === 'failed') return <p role="alert">Search could not be loaded. Check the connection and reload.</p>;
  return loaded && <loaded.Suggestions {...props} />;
}
