// Apart from the store itself, so that a page loads that code only when it has or makes a draft.
import { useMemo } from 'react';
import { useIsLinkRead } from '../links/opened-link';

/** What the keys of a widget's drafts begin with. */
export function draftPrefix(id: string): string {
  return `runref-draft:${location.pathname.replace(/\/(index\.html)?$/, '')}/#${id}:`;
}

function hasDrafts(id: string): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(draftPrefix(id)));
  } catch {
    return false;
  }
}

/** Whether the widget had a draft when the page came to life. */
export function useHadDrafts(id: string): boolean {
  const isLive = useIsLinkRead();
  return useMemo(() => isLive && hasDrafts(id), [isLive, id]);
}
