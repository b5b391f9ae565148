'use client';
import { use, type ReactNode } from 'react';
import { OLD_BROWSER_ID } from '../../lib/browser/oldest-browsers';

const NEVER = new Promise<never>(() => {});

/**
 * In an old browser a widget could throw while it renders, and React would then remove the whole page. Waiting forever
 * keeps React from taking over, so the page stays as it is without JavaScript.
 */
export function StaticInOldBrowser({ children }: { children: ReactNode }): ReactNode {
  return globalThis.document?.getElementById(OLD_BROWSER_ID)?.hidden === false ? use(NEVER) : children;
}
