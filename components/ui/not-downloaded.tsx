import type { ReactNode } from 'react';

/** Stands in for a widget whose code did not arrive. Without one, React would replace the whole page with an error. */
export function notDownloaded(widget: string): () => ReactNode {
  return function NotDownloaded() {
    return <p role="alert">{widget} could not be downloaded. Check the connection and reload the page.</p>;
  };
}
