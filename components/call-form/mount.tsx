import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { AssetsProvider } from '../runner/assets-context';
import type { RunnerAssets } from '../runner/protocol';
import { warmUp } from '../runner/worker-pool';
import type { CallFormData } from './call-form-data';
import { LiveForm, type LiveFormProps } from './live-form';

/** What the reader did while the form's code was on its way. */
export interface Early {
  clicked?: HTMLElement;
}

export interface MountedForm {
  open(link: LiveFormProps['link']): void;
}

/**
 * Brings the server's markup to life as a React root of its own. No element is replaced, so the focus, the caret,
 * an open list and a phone's keyboard all stay as they are.
 */
export function mount(element: HTMLElement, data: CallFormData, assets: RunnerAssets, { clicked }: Early): MountedForm {
  warmUp(assets.formWorkers[data.library]);
  const form = (link?: LiveFormProps['link']): ReactNode => (
    <AssetsProvider assets={assets}>
      <LiveForm {...{ data, element, clicked, link }} />
    </AssetsProvider>
  );
  const root = flushSync(() => hydrateRoot(element, form()));
  return { open: (link) => root.render(form(link)) };
}
