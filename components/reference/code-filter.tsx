'use client';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { trimQuery, valuesMeant } from '../../lib/search/query';
import styles from './code-lookup.module.css';

/** Hides the codes that do not match, and returns how many do. They are static HTML, too large to send again as props. */
function filterCodes(query: string): number {
  const [values, words] = [valuesMeant(query), query.toLowerCase()];
  const matches = ({ dataset }: HTMLElement): boolean =>
    values.length > 0 ? values.includes(Number(dataset.value)) : Boolean(dataset.words?.toLowerCase().includes(words));
  let count = 0;
  for (const family of document.querySelectorAll<HTMLElement>('[data-codes]')) {
    const before = count;
    for (const code of family.querySelectorAll('article')) {
      code.hidden = !matches(code);
      if (!code.hidden) count++;
    }
    family.hidden = count === before;
  }
  return count;
}

export function CodeFilter(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState('');
  useEffect(() => {
    const box = input.current;
    if (!box) return undefined;
    const apply = (): void => {
      const query = trimQuery(box.value);
      const count = filterCodes(query);
      setStatus(query && (count === 1 ? '1 code matches.' : `${count || 'No'} codes match.`));
    };
    // A link to a code that is filtered out would otherwise lead nowhere.
    const reveal = (): void => {
      const target = document.getElementById(location.hash.slice(1));
      if (!target?.closest('[hidden]')) return;
      box.value = '';
      apply();
      target.scrollIntoView();
    };
    apply();
    box.addEventListener('input', apply);
    addEventListener('hashchange', reveal);
    return () => {
      box.removeEventListener('input', apply);
      removeEventListener('hashchange', reveal);
    };
  }, []);
  return (
    <div className={styles.filter}>
      <label>
        Filter
        <input ref={input} type="search" placeholder="ERANGE, 22, 0x8004" autoCapitalize="off" spellCheck={false} />
      </label>
      <span role="status">{status}</span>
    </div>
  );
}
