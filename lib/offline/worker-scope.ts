// The few service worker types in use. TypeScript's own cannot be loaded beside the DOM's.
import type { News, Visit } from './registration';

export interface Tab {
  id: string;
  url: string;
  postMessage(news: News): void;
}

interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

interface Events {
  install: ExtendableEvent;
  activate: ExtendableEvent;
  fetch: FetchEvent;
  message: ExtendableEvent & { data: Visit; source: Tab };
}

interface WorkerScope {
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
  skipWaiting(): Promise<void>;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: true }): Promise<Tab[]>;
  };
}

export const scope = self as unknown as WorkerScope;

/** Of the whole origin. Another site's tabs may hear our news, which only makes them look at their own state. */
export function openTabs(): Promise<Tab[]> {
  return scope.clients.matchAll({ includeUncontrolled: true });
}

export async function tellTabs(news: News): Promise<void> {
  for (const tab of await openTabs()) tab.postMessage(news);
}
