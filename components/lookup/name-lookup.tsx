'use client';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { withBase } from '../site/base-path';
import { SiteLink } from '../site/site-link';
import styles from './lookup.module.css';
import { matchNames } from './match-names';
import { NameLabel } from './name-label';
import { useCatalog } from './use-catalog';

const SUGGESTIONS = 8;

/** The header's box. It is a plain form for `/go/`, which suggests names once the catalog has arrived. */
export function NameLookup(): ReactNode {
  const [query, setQuery] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [selected, setSelected] = useState(0);
  const catalog = useCatalog(isOpen);
  const matches = isOpen && Array.isArray(catalog) ? matchNames(catalog, query, SUGGESTIONS) : [];
  const listId = useId();

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setOpen(false);
    const match = matches[selected];
    if (!match || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') location.assign(withBase(match.url));
    else setSelected((selected + (event.key === 'ArrowDown' ? 1 : matches.length - 1)) % matches.length);
  }

  return (
    <form action={withBase('/go/')} role="search" className={styles.lookup}>
      <input
        name="q"
        role="combobox"
        aria-label="Find a function"
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={listId}
        aria-activedescendant={matches[selected] && `${listId}-${selected}`}
        placeholder="Find a function"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => {
          setQuery(event.target.value);
          setSelected(0);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {/* Keeps the focus in the box, so that the list is still there when the click lands. */}
      <div
        id={listId}
        role="listbox"
        aria-label="Names"
        hidden={matches.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {matches.map(({ name, target, url }, index) => (
          <SiteLink
            key={name + url}
            id={`${listId}-${index}`}
            href={url}
            role="option"
            aria-selected={index === selected}
            tabIndex={-1}
          >
            <NameLabel name={name} target={target} />
          </SiteLink>
        ))}
      </div>
    </form>
  );
}
