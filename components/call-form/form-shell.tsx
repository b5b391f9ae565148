'use client';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { useWidgetLink } from '../links/use-widget-link';
import { useAssets } from '../runner/assets-context';
import { CALL_FORM_ID, type CallFormData } from './call-form-data';
import type { Early, MountedForm } from './mount';

export function FormShell({ data, children }: { data: CallFormData; children: ReactNode }): ReactNode {
  const assets = useAssets();
  const [link, setLink] = useState<{ widget: unknown }>();
  const [hasFailed, setHasFailed] = useState(false);
  const root = useWidgetLink(CALL_FORM_ID, (widget) => setLink({ widget }));
  const mounted = useRef<Promise<MountedForm | undefined>>(undefined);
  const early = useRef<Early>({});

  function wake(): Promise<MountedForm | undefined> {
    return (mounted.current ??= import('./mount').then(
      ({ mount }) => (setHasFailed(false), mount(root.current as HTMLElement, data, assets, early.current)),
      () => (setHasFailed(true), (mounted.current = undefined)),
    ));
  }
  const openLink = useEffectEvent(() => void wake().then((form) => form?.open(link)));
  useEffect(() => link && openLink(), [link]);

  return (
    <>
      <div
        ref={root}
        data-opens-example={CALL_FORM_ID}
        onPointerEnter={wake}
        onFocus={wake}
        onInput={wake}
        onClick={({ target }) => {
          early.current.clicked = target as HTMLElement;
          void wake();
        }}
      >
        {children}
      </div>
      {hasFailed && <p role="alert">The form could not be downloaded. Check the connection and reload the page.</p>}
    </>
  );
}
