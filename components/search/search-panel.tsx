import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { SearchUrls } from '../../lib/search/search-files';
import { SiteLink } from '../ui/site-link';
import { HitContext, HitTitle, LoadFailure } from './hit-view';
import styles from './results.module.css';
import { useSearch, type Search } from './use-search';

export interface SearchPanelProps {
  urls: SearchUrls;
  query: string;
  section?: string;
  input: RefObject<HTMLInputElement | null>;
  onChoose(): void;
}

const LIST_ID = 'search-hits';
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

function summary({ hits, status, indexes }: Search, query: string): ReactNode {
  if (!query.trim()) {
    return (
      <>
        A name, a header, an error code or a few words: <code>strtok_s</code>, <code>stdio.h</code>, <code>22</code>,{' '}
        <code>%lld</code>, read a line.
      </>
    );
  }
  const count = hits.length === 1 ? '1 result.' : `${hits.length} results.`;
  if (status === 'loading') return indexes && hits.length > 0 ? `${count} Loading the pages’ text…` : 'Loading…';
  if (hits.length > 0) return count;
  return status === 'ready' ? 'Nothing matches. Try fewer or other words.' : '';
}

/** The list under the header's box. It takes over the box's arrow and Enter keys while it is open. */
export function SearchPanel({ urls, query, section, input, onChoose }: SearchPanelProps): ReactNode {
  const search = useSearch(urls, query, section);
  const { hits } = search;
  // Held by identity, so that the choice stays put when the text arrives and adds hits.
  const [choice, setChoice] = useState({ query, key: '' });
  const keys = hits.map(({ url, title }) => `${url} ${title}`);
  const selected = choice.query === query ? Math.max(0, keys.indexOf(choice.key)) : 0;
  const selectedId = hits.length > 0 ? `${LIST_ID}-${selected}` : '';

  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.scrollTo(0, 0);
  }, [query]);

  useEffect(() => {
    const box = input.current;
    if (!box || !selectedId) return undefined;
    const option = document.getElementById(selectedId);
    function onKeyDown(event: KeyboardEvent): void {
      const step = STEPS[event.key];
      if (event.isComposing || (!step && event.key !== 'Enter')) return;
      event.preventDefault();
      if (!step) return option?.click();
      const next = (selected + step + keys.length) % keys.length;
      setChoice({ query, key: keys[next] ?? '' });
      document.getElementById(`${LIST_ID}-${next}`)?.scrollIntoView({ block: 'nearest' });
    }
    box.addEventListener('keydown', onKeyDown);
    return () => box.removeEventListener('keydown', onKeyDown);
  });

  useEffect(() => {
    const box = input.current;
    if (!box || !selectedId) return undefined;
    box.setAttribute('aria-expanded', 'true');
    box.setAttribute('aria-activedescendant', selectedId);
    return () => {
      box.setAttribute('aria-expanded', 'false');
      box.removeAttribute('aria-activedescendant');
    };
  }, [input, selectedId]);

  return (
    <>
      <div
        ref={list}
        id={LIST_ID}
        role="listbox"
        aria-label="Results"
        tabIndex={-1}
        className={styles.hits}
        hidden={hits.length === 0}
      >
        {hits.map((hit, index) => (
          <SiteLink
            key={index}
            id={`${LIST_ID}-${index}`}
            href={hit.url}
            role="option"
            aria-selected={index === selected}
            tabIndex={-1}
            className={styles.hit}
            onClick={(event) => event.ctrlKey || event.metaKey || onChoose()}
          >
            <HitTitle {...hit} />
            <HitContext {...hit} />
          </SiteLink>
        ))}
      </div>
      <LoadFailure {...search} />
      <div className={styles.foot}>
        <span role="status">{summary(search, query)}</span>
        {hits.length > 0 && (
          <span className={styles.keys} aria-hidden="true">
            <kbd>↑</kbd> <kbd>↓</kbd> choose <kbd>Enter</kbd> open <kbd>Esc</kbd> close
          </span>
        )}
      </div>
    </>
  );
}
