import { use, useEffect, useState, type ReactNode } from 'react';
// Its styles are needed before its code arrives.
import '../ui/source-excerpt.module.css';
import { useIsInteractive } from '../ui/use-is-interactive';
import type { RunResult } from '../../lib/example/example-data';
import styles from '../ui/output.module.css';

type Views = typeof import('./result-views');

interface ResultViews {
  loaded?: Views;
  /** Gives the server's markup for the recorded result. For another result, it gives nothing until the code has arrived. */
  draw(part: (views: Views) => ReactNode): ReactNode;
  hasFailed: boolean;
}

const loadViews = (): Promise<Views> => import('./result-views');
const viewsOnServer = typeof window === 'undefined' ? loadViews() : undefined;

/** While it hydrates, React leaves the content of an element with these properties as it is. */
const KEEP_SERVER_MARKUP = { dangerouslySetInnerHTML: { __html: '' }, suppressHydrationWarning: true };

/** A component of its own, so that React removes this markup when another result takes its place. */
function ServerMarkup(): ReactNode {
  return <div className={styles.part} {...KEEP_SERVER_MARKUP} />;
}

/**
 * The recorded result stays as the server drew it, so the code that draws a result is loaded only when the reader
 * reaches for the example, or when there is another result to show.
 */
export function useResultViews(result: RunResult | undefined, isWanted: boolean): ResultViews {
  const isHydrating = !useIsInteractive();
  const [served, setServed] = useState(isHydrating ? result : undefined);
  if (served && served !== result) setServed(undefined);
  const [views, setViews] = useState<Views | 'failed'>();
  // After a failure, each new result is another try.
  useEffect(() => {
    if (isWanted || result !== served) loadViews().then(setViews, () => setViews('failed'));
  }, [isWanted, result, served]);

  const loaded = viewsOnServer ? use(viewsOnServer) : views === 'failed' ? undefined : views;
  return {
    loaded,
    draw(part) {
      if (served && !viewsOnServer) return <ServerMarkup />;
      return result && loaded && <div className={styles.part}>{part(loaded)}</div>;
    },
    hasFailed: views === 'failed' && result !== served,
  };
}
