'use client';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { lastClicked } from '../../lib/browser/last-click';
import { CALL_FORM_ID, type CallFormData } from '../../lib/call-form/call-form-data';
import { useWidgetLink } from '../links/use-widget-link';
import { useAssets } from '../ui/assets-context';
import { earlyChanges } from './early-changes';
import type { MountedForm } from './mount';

export function FormShell({ data, children }: { data: CallFormData; children: ReactNode }): ReactNode {
  const assets = useAssets();
  const [link, setLink] = useState<{ widget: unknown }>();
  const [hasFailed, setHasFailed] = useState(false);
  const root = useWidgetLink(CALL_FORM_ID, (widget) => setLink({ widget }));
  const mounted = useRef<Promise<MountedForm | undefined>>(undefined);

  function wake(): Promise<MountedForm | undefined> {
    return (mounted.current ??= import('./mount').then(
      ({ mount }) => (setHasFailed(false), mount(root.current as HTMLElement, data, assets)),
      () => (setHasFailed(true), (mounted.current = undefined)),
    ));
  }
  const openLink = useEffectEvent(() => void wake().then((form) => form?.open(link)));
  useEffect(() => link && openLink(), [link]);
  // The reader may have got here before React did, and a changed field must not stand beside the built result.
  const catchUp = useEffectEvent(() => {
    const element = root.current as HTMLElement;
    const isReachedFor = element.matches(':hover, :focus-within') || element.contains(lastClicked() ?? null);
    if (isReachedFor || earlyChanges(element).length > 0) void wake();
  });
  useEffect(() => catchUp(), []);

  return (
    <>
      <div
        ref={root}
        data-opens-example={CALL_FORM_ID}
        onPointerEnter={wake}
        onFocus={wake}
        onInput={wake}
        onClick={wake}
      >
        {children}
      </div>
      {hasFailed && <p role="alert">The form could not be downloaded. Check the connection and reload the page.</p>}
    </>
  );
}
