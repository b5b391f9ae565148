'use client';
import dynamic from 'next/dynamic';
import type { ComponentProps, ReactNode } from 'react';
import type { Explainer } from './explainer';
// Its styles are needed before its code arrives.
import './format-explainer.module.css';

function NotDownloaded(): ReactNode {
  return <p role="alert">The format explainer could not be downloaded. Check the connection and reload the page.</p>;
}

/** Rendered on the server, and downloaded only by a page that shows it. */
export const FormatExplainer = dynamic<ComponentProps<typeof Explainer>>(() =>
  import('./explainer').then(
    (module) => module.Explainer,
    () => NotDownloaded,
  ),
);
