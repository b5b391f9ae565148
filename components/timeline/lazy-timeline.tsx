import dynamic from 'next/dynamic';
import { notDownloaded } from '../ui/not-downloaded';
import type { TimelineProps } from './timeline';

/**
 * Rendered on the server, and downloaded only by a page that shows one. It has no `loading` state on purpose:
 * React sends a large Suspense boundary hidden, to be revealed by a script, and pages must read without JavaScript.
 */
export const LazyTimeline = dynamic<TimelineProps>(() =>
  import('./timeline').then(
    ({ Timeline }) => Timeline,
    () => notDownloaded('The timeline'),
  ),
);
