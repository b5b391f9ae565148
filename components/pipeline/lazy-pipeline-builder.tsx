'use client';
import dynamic from 'next/dynamic';
import { notDownloaded } from '../ui/not-downloaded';

/** Rendered on the server, and downloaded only by the page that shows it. */
export const LazyPipelineBuilder = dynamic(() =>
  import('./pipeline-builder').then(
    ({ PipelineBuilder }) => PipelineBuilder,
    () => notDownloaded('The pipeline builder'),
  ),
);
