// What the offline page can ask and do. It runs in the page, which unlike a service worker may take as long as it needs.
import { eitherSignal } from '../browser/either-signal';
import { Copier } from './copier';
import { fetchVersion } from './fetch-checked';
import { KeptBuild, keptCompilerParts, manifestOf, removeCompilerParts } from './kept-build';
import {
  ESSENTIAL_PAGES,
  hasSameTemplate,
  isCompilerPart,
  isHashed,
  isPage,
  type Manifest,
  type SiteFile,
} from './manifest';
import { withStorageLock } from './storage-lock';

export interface KeptPage {
  url: string;
  title: string;
}

/** What works without a connection now. */
export interface StoredContent {
  pages: KeptPage[];
  compiler: 'all' | 'some' | 'none';
  /** The build of the whole copy, if there is one. */
  savedBuild?: string;
  bytes: number;
}

/** What saving the server's build would take. */
export interface SaveEstimate {
  build: string;
  pageCount: number;
  isComplete: boolean;
  download: number;
  bytesOnDisk: number;
}

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
const sizeOnDisk = ({ url, bytes, download }: SiteFile): number => (isPage(url) ? download : bytes);
const everythingIn = ({ pages, files }: Manifest): SiteFile[] => [...pages, ...files];
const isForReading = ({ url }: KeptPage): boolean => !ESSENTIAL_PAGES.includes(url) && url !== '/embed/';

export async function readStoredContent(): Promise<StoredContent> {
  const saved = await KeptBuild.whole();
  const builds = await KeptBuild.all();
  const keptParts = new Set(await keptCompilerParts());
  const pages = new Map<string, KeptPage>();
  const sizes = new Map<string, number>();
  for (const build of builds.toReversed()) {
    const manifest = (await build.manifest()) ?? { pages: [], files: [] };
    const kept = new Set(await build.urls());
    for (const page of manifest.pages) if (kept.has(page.url) && isForReading(page)) pages.set(page.url, page);
    for (const file of everythingIn(manifest)) {
      if (kept.has(file.url)) sizes.set(build.id + file.url, sizeOnDisk(file));
      else if (keptParts.has(file.url)) sizes.set(file.url, file.bytes);
    }
  }
  const parts = (await (saved ?? builds[0])?.manifest())?.files.filter(({ url }) => isCompilerPart(url)) ?? [];
  const partCount = parts.filter(({ url }) => keptParts.has(url)).length;
  return {
    pages: [...pages.values()],
    compiler: partCount === 0 ? 'none' : partCount < parts.length ? 'some' : 'all',
    savedBuild: saved?.id,
    bytes: sum([...sizes.values()]),
  };
}

/** The URLs in the manifest that can be had from what this build holds, with no download. */
async function reusableFrom(build: KeptBuild, { pages }: Manifest): Promise<string[]> {
  const wanted = new Map(pages.map((page) => [page.url, page]));
  const earlier = new Map((await build.manifest())?.pages.map((page) => [page.url, page]));
  return (await build.urls()).filter((url) => isHashed(url) || hasSameTemplate(wanted.get(url), earlier.get(url)));
}

/** Needs a connection. */
export async function estimateSave(): Promise<SaveEstimate> {
  const version = await fetchVersion();
  const manifest = await manifestOf(version);
  const build = new KeptBuild(version.build);
  const kept = new Set([...(await build.urls()), ...(await keptCompilerParts())]);
  const reusableByBuild = await Promise.all((await KeptBuild.all()).map((other) => reusableFrom(other, manifest)));
  const reusable = new Set(reusableByBuild.flat());
  const missing = everythingIn(manifest).filter(({ url }) => !kept.has(url));
  return {
    build: build.id,
    pageCount: manifest.pages.filter(isForReading).length,
    isComplete: missing.length === 0 && (await build.isMarked('whole')),
    download: sum(missing.filter(({ url }) => !reusable.has(url)).map(({ download }) => download)),
    bytesOnDisk: sum(everythingIn(manifest).map(sizeOnDisk)),
  };
}

/** Fetches only what is missing, so calling it again resumes. */
export function saveEverything(cancelled: AbortSignal, onDownloaded: (bytes: number) => void): Promise<void> {
  return withStorageLock('reader', async (lost) => {
    const signal = eitherSignal(cancelled, lost);
    try {
      const copier = await Copier.open(await fetchVersion(signal), { cache: 'no-store', signal, onDownloaded });
      await copier.keepEverything();
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    }
  });
}

export function removeEverything(): Promise<void> {
  return withStorageLock('reader', async () => {
    for (const build of await KeptBuild.all()) await build.remove();
    await removeCompilerParts(await keptCompilerParts());
  });
}
