import { useEffect, useRef, useState, type RefObject } from 'react';
import type { LinkState } from '../../lib/links/link-format';
import { useOpenedLink } from './opened-link';

/** The link that was opened for this widget, if one was. It is a new object each time that one is opened. */
export function useLinkFor(id: string): LinkState | undefined {
  const opened = useOpenedLink();
  return opened?.example === id ? opened : undefined;
}

/**
 * Calls `apply`, during rendering, once for each link that is opened for this widget. Then scrolls to the widget's
 * open row, or else to the widget. The ref that it returns goes on the widget's root, beside `data-opens-example`.
 */
export function useWidgetLink<Root extends HTMLElement = HTMLDivElement>(
  id: string,
  apply: (state: unknown, link: LinkState) => void,
): RefObject<Root | null> {
  const root = useRef<Root>(null);
  const link = useLinkFor(id);
  const [applied, setApplied] = useState<LinkState>();
  if (link && link !== applied) {
    setApplied(link);
    apply(link.widget, link);
  }
  useEffect(() => {
    if (link) (root.current?.querySelector('tr[data-open]') ?? root.current)?.scrollIntoView();
  }, [link]);
  return root;
}
