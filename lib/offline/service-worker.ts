// This script holds nothing of any one build, so a new version of it can take over open tabs at once.
import { isCompilerPart, isHashed, isPage } from './manifest';
import { respondWithHashedFile, respondWithOtherFile, respondWithPage } from './respond';
import { siteUrl } from './site-url';
import { afterVisit } from './upkeep';
import { scope } from './worker-scope';

scope.addEventListener('install', (event) => event.waitUntil(scope.skipWaiting()));
scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim()));

// Without a connection or room this fails, and the next visit tries again.
scope.addEventListener('message', (event) => event.waitUntil(afterVisit(event.source, event.data).catch(() => {})));

scope.addEventListener('fetch', (event) => {
  const { method, mode, cache, url: address } = event.request;
  const url = siteUrl(address);
  if (!url || method !== 'GET') return;
  if (mode === 'navigate') return event.respondWith(respondWithPage(event, url));
  // These ask for the server's own answer, or have their own cache.
  if (cache === 'no-store' || isPage(url) || isCompilerPart(url)) return;
  event.respondWith(isHashed(url) ? respondWithHashedFile(event, url) : respondWithOtherFile(event, url));
});
