// The parts of an example that a page does not need until the reader reaches for them.
import dynamic from 'next/dynamic';
import type { ComponentProps, ReactNode } from 'react';
import type { StimulusEditor } from '../timeline/stimulus-editor';
// Its styles are needed before its code arrives.
import '../timeline/stimulus-editor.module.css';
import { NOT_DOWNLOADED } from './use-lazy';

export const loadEditor = (): Promise<typeof import('./source-editor')> => import('./source-editor');
export const loadDrafts = (): Promise<typeof import('../drafts/example-drafts')> => import('../drafts/example-drafts');
export const loadCopyOptions = (): Promise<typeof import('./copy-options')> => import('./copy-options');

function NotDownloaded(): ReactNode {
  return <p role="alert">{NOT_DOWNLOADED}</p>;
}

/** Rendered on the server, because it lists inputs, and downloaded only where there is an INtime program. */
export const LazyStimulusEditor = dynamic<ComponentProps<typeof StimulusEditor>>(() =>
  import('../timeline/stimulus-editor').then(
    (module) => module.StimulusEditor,
    () => NotDownloaded,
  ),
);
