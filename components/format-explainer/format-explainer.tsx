'use client';
import dynamic from 'next/dynamic';
import type { ComponentProps } from 'react';
import { notDownloaded } from '../ui/not-downloaded';
import type { Explainer } from './explainer';
// Its styles are needed before its code arrives.
import './format-explainer.module.css';

/** Rendered on the server, and downloaded only by a page that shows it. */
export const FormatExplainer = dynamic<ComponentProps<typeof Explainer>>(() =>
  import('./explainer').then(
    (module) => module.Explainer,
    () => notDownloaded('The format explainer'),
  ),
);
