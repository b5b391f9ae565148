// What the service worker does after each visit: keep the page, and move what is kept to the newest build.
import { withBase } from '../pages/base-path';
import { Copier } from './copier';
import { fetchVersion } from './fetch-checked';
import { KeptBuild, keptCompilerParts, removeCompilerParts } from './kept-build';
import { ESSENTIAL_PAGES, isCompilerPart, type Version } from './manifest';
import { isStorageFull } from './problems';
import type { Visit } from './registration';
import { pageUrl, siteUrl } from './site-url';
import { withStorageLock } from './storage-lock';
import { openTabs, tellTabs, type Tab } from './worker-scope';

/** Which build each tab shows. It is stored because the browser stops an idle service worker. */
const TABS_CACHE = `runref-tabs-1 ${withBase('/')}`;

async function noteTab({ id }: Tab, build: string): Promise<void> {
  await (await caches.open(TABS_CACHE)).put(withBase(`/${id}`), new Response(build));
}

async function buildsInUse(): Promise<Set<string | undefined>> {
  const cache = await caches.open(TABS_CACHE);
  const noted = await cache.keys();
  const tabs = await openTabs();
  const builds = new Set<string | undefined>();
  for (const key of noted) {
    if (tabs.some(({ id }) => key.url.endsWith(id))) builds.add(await (await cache.match(key))?.text());
    else await cache.delete(key);
  }
  return builds;
}

async function removeUnused(builds: KeptBuild[]): Promise<void> {
  const inUse = await buildsInUse();
  for (const build of builds) if (!inUse.has(build.id)) await build.remove();
  const manifests = await Promise.all((await KeptBuild.all()).map((build) => build.manifest()));
  const listed = new Set(manifests.flatMap((manifest) => manifest?.files.map(({ url }) => url) ?? []));
  await removeCompilerParts((await keptCompilerParts()).filter((url) => !listed.has(url)));
}

/** An older build goes only when the newest has all that it had. */
async function replaceOlderBuilds(version: Version, signal: AbortSignal): Promise<void> {
  const newest = new KeptBuild(version.build);
  const older = (await KeptBuild.all()).filter(({ id }) => id !== newest.id);
  const saved = await KeptBuild.whole();
  if (saved && saved.id !== newest.id) {
    // Unfinished updates would otherwise pile up beside the saved copy.
    const superseded = older.filter(({ id }) => id !== saved.id);
    if (await newest.isMarked('no-room')) return removeUnused(superseded);
    try {
      await (await Copier.open(version, { cache: 'no-store', signal })).keepEverything();
    } catch (error) {
      signal.throwIfAborted();
      await removeUnused(superseded);
      if (isStorageFull(error)) await newest.mark('no-room');
      throw error;
    }
  } else if (older.length > 0 && !saved) {
    const urls = await Promise.all(older.map((build) => build.urls()));
    await (await Copier.open(version, { cache: 'default', signal })).keep(urls.flat());
  }
  signal.throwIfAborted();
  await removeUnused(older);
}

export async function afterVisit(tab: Tab, { build, loaded }: Visit): Promise<void> {
  await noteTab(tab, build).catch(() => {});
  const version = await fetchVersion();
  if (version.build !== build) tab.postMessage('build-differs');
  const files = loaded.flatMap((address) => siteUrl(address) ?? []).filter((url) => !isCompilerPart(url));
  try {
    const copier = await Copier.open(version, { cache: 'default' });
    await copier.keep([pageUrl(siteUrl(tab.url) ?? ''), ...ESSENTIAL_PAGES, ...files]);
    // While the server's pages and its version disagree, a deployment is under way and neither is known to be old.
    if (version.build === build) await withStorageLock('background', (signal) => replaceOlderBuilds(version, signal));
  } finally {
    await tellTabs('storage-changed');
  }
}
