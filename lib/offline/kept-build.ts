import { withBase, withoutBase } from '../pages/base-path';
import { TOOLCHAIN_CACHE } from '../runner/protocol';
import { fetchChecked, type Content } from './fetch-checked';
import { isCompilerPart, isPage, type Manifest, type Version } from './manifest';

/** The number is the version of what is stored. The path keeps apart two sites on one origin. */
const CACHE_PREFIX = `runref-build-1 ${withBase('/')} `;
const MANIFEST_KEY = '/offline/manifest';

/** `whole`: every file is here. `no-room`: the store filled up on the way, so only the reader may try again. */
type Mark = 'whole' | 'no-room';

async function urlsIn(cacheName: string): Promise<string[]> {
  if (!(await caches.has(cacheName))) return [];
  const requests = await (await caches.open(cacheName)).keys();
  const paths = requests.map(({ url }) => new URL(url).pathname);
  return paths.filter((path) => path.startsWith(withBase('/'))).map(withoutBase);
}

/** This site's parts of the compiler. All builds share them with the compile worker. */
export async function keptCompilerParts(): Promise<string[]> {
  return (await urlsIn(TOOLCHAIN_CACHE)).filter(isCompilerPart);
}

export async function removeCompilerParts(urls: string[]): Promise<void> {
  for (const url of urls) await (await caches.open(TOOLCHAIN_CACHE)).delete(withBase(url));
}

/** What the browser holds of one build: a cache of its own, in which a page is stored only after all that it needs. */
export class KeptBuild {
  private readonly cacheName: string;
  /** Opened once, so that a write that comes after removal cannot bring the cache back. */
  private cache?: Promise<Cache>;

  constructor(readonly id: string) {
    this.cacheName = CACHE_PREFIX + id;
  }

  /** Newest first. */
  static async all(): Promise<KeptBuild[]> {
    const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
    return names.reverse().map((name) => new KeptBuild(name.slice(CACHE_PREFIX.length)));
  }

  /** The copy that the reader saved, if there is one. */
  static async whole(): Promise<KeptBuild | undefined> {
    for (const build of await KeptBuild.all()) if (await build.isMarked('whole')) return build;
    return undefined;
  }

  private open(): Promise<Cache> {
    return (this.cache ??= caches.open(this.cacheName));
  }

  private entry(url: string): Promise<Response | undefined> {
    return caches.match(withBase(url), { cacheName: isCompilerPart(url) ? TOOLCHAIN_CACHE : this.cacheName });
  }

  async has(url: string): Promise<boolean> {
    return (await this.entry(url)) !== undefined;
  }

  async get(url: string): Promise<Response | undefined> {
    const entry = await this.entry(url);
    if (!entry || !isPage(url)) return entry;
    return new Response(entry.body?.pipeThrough(new DecompressionStream('gzip')), entry);
  }

  /** Pages are stored gzipped: they are most of the site, and shrink to a sixth. */
  async put(url: string, content: Content): Promise<void> {
    const headers = new Headers(content.headers);
    for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
    const body = isPage(url)
      ? await new Response(new Blob([content.data]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
      : content.data;
    const cache = await (isCompilerPart(url) ? caches.open(TOOLCHAIN_CACHE) : this.open());
    await cache.put(withBase(url), new Response(body, { headers }));
  }

  /** Without the compiler's parts. */
  urls(): Promise<string[]> {
    return urlsIn(this.cacheName);
  }

  async manifest(): Promise<Manifest | undefined> {
    return (await this.entry(MANIFEST_KEY))?.json();
  }

  hasManifest(): Promise<boolean> {
    return this.has(MANIFEST_KEY);
  }

  async putManifest(manifest: Manifest): Promise<void> {
    await (await this.open()).put(withBase(MANIFEST_KEY), new Response(JSON.stringify(manifest)));
  }

  isMarked(mark: Mark): Promise<boolean> {
    return this.has(`/offline/${mark}`);
  }

  async mark(mark: Mark, isSet = true): Promise<void> {
    const cache = await this.open();
    const key = withBase(`/offline/${mark}`);
    await (isSet ? cache.put(key, new Response()) : cache.delete(key));
  }

  async remove(): Promise<void> {
    await caches.delete(this.cacheName);
  }
}

/** A build's manifest, from storage if it is there. */
export async function manifestOf({ build, manifest }: Version, signal?: AbortSignal): Promise<Manifest> {
  const kept = await new KeptBuild(build).manifest();
  return kept ?? new Response((await fetchChecked(manifest, { cache: 'default', signal })).data).json();
}
