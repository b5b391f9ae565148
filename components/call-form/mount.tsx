import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { lastClicked } from '../../lib/browser/last-click';
import type { CallFormData } from '../../lib/call-form/call-form-data';
import type { RunnerAssets } from '../../lib/runner/protocol';
import { warmUp } from '../../lib/runner/worker-pool';
import { AssetsProvider } from '../ui/assets-context';
import { LiveForm, type LiveFormProps } from './live-form';

export interface MountedForm {
  open(link: LiveFormProps['link']): void;
}

/**
 * Brings the server's markup to life as a React root of its own. No element is replaced, so the focus, the caret,
 * an open list and a phone's keyboard all stay as they are.
 */
export function mount(element: HTMLElement, data: CallFormData, assets: RunnerAssets): MountedForm {
  warmUp(assets.formWorkers[data.library]);
  const last = lastClicked();
  const clicked = last && element.contains(last) ? last : undefined;
  const form = (link?: LiveFormProps['link']): ReactNode => (
    <AssetsProvider assets={assets}>
      <LiveForm {...{ data, element, clicked, link }} />
    </AssetsProvider>
  );
  const root = flushSync(() => hydrateRoot(element, form()));
  return { open: (link) => root.render(form(link)) };
}
