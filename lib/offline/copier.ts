import { fetchChecked, readChecked, type Content, type FetchOptions } from './fetch-checked';
import { KeptBuild, manifestOf } from './kept-build';
import { hasSameTemplate, isCompilerPart, type Manifest, type SiteFile, type SitePage, type Version } from './manifest';
import { fileNameOf, pageForBuild } from './page-template';

const PARALLEL_COPIES = 4;

interface CopyOptions extends Pick<FetchOptions, 'cache' | 'signal'> {
  onDownloaded?: (bytes: number) => void;
}

/** Stops at the first failure, but only returns when nothing is under way any more. */
async function inParallel<Item>(items: Item[], copy: (item: Item) => Promise<void>): Promise<void> {
  const queue = items.toReversed();
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    for (let item = queue.pop(); item && failures.length === 0; item = queue.pop()) {
      await copy(item).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_COPIES }, work));
  if (failures.length > 0) throw failures[0];
}

function fileNamesIn({ template }: SitePage, { files }: Manifest): string[] {
  return template?.files.map((index) => fileNameOf(files[index]?.url ?? '')) ?? [];
}

/** Fills one build's cache, from earlier builds where a file or a page's template is unchanged, and else from the server. */
export class Copier {
  private readonly started = new Map<string, Promise<void>>();
  private readonly otherManifests = new Map<KeptBuild, Promise<Manifest | undefined>>();

  private constructor(
    readonly build: KeptBuild,
    readonly manifest: Manifest,
    private readonly others: KeptBuild[],
    private readonly options: CopyOptions,
  ) {}

  static async open(version: Version, options: CopyOptions): Promise<Copier> {
    const build = new KeptBuild(version.build);
    const manifest = await manifestOf(version, options.signal);
    if (!(await build.hasManifest())) await build.putManifest(manifest);
    const others = (await KeptBuild.all()).filter(({ id }) => id !== build.id);
    return new Copier(build, manifest, others, options);
  }

  /** Keeps those of the URLs that the build has, and everything that the pages among them need. */
  async keep(urls: Iterable<string>): Promise<void> {
    const wanted = new Set(urls);
    const { pages, files } = this.manifest;
    await inParallel(
      pages.filter(({ url }) => wanted.has(url)),
      (page) => this.keepOne(page),
    );
    await inParallel(
      files.filter(({ url }) => wanted.has(url)),
      (file) => this.keepOne(file),
    );
  }

  async keepEverything(): Promise<void> {
    await this.keep([...this.manifest.pages, ...this.manifest.files].map(({ url }) => url));
    this.options.signal?.throwIfAborted();
    await this.build.mark('whole');
    for (const other of await KeptBuild.all()) if (other.id !== this.build.id) await other.mark('whole', false);
  }

  private keepOne(file: SiteFile | SitePage): Promise<void> {
    const copying = this.started.get(file.url) ?? this.copy(file);
    this.started.set(file.url, copying);
    return copying;
  }

  private async copy(file: SiteFile | SitePage): Promise<void> {
    const { signal } = this.options;
    signal?.throwIfAborted();
    if (await this.isKept(file)) return;
    const content = await this.obtain(file);
    const needs = 'needs' in file ? file.needs.flatMap((index) => this.manifest.files[index] ?? []) : [];
    await inParallel(needs, (need) => this.keepOne(need));
    signal?.throwIfAborted();
    await this.build.put(file.url, content);
  }

  /** The compile worker stores its parts without the manifest, so those are checked here. */
  private async isKept(file: SiteFile): Promise<boolean> {
    if (!isCompilerPart(file.url)) return this.build.has(file.url);
    return (await this.read(this.build, file)) !== undefined;
  }

  private async read(build: KeptBuild, file: SiteFile): Promise<Content | undefined> {
    return readChecked(file, await build.get(file.url)).catch(() => undefined);
  }

  /** Makes a page from another build's copy of it. The result counts only if it has the hash of the server's page. */
  private async remake(other: KeptBuild, page: SitePage): Promise<Content | undefined> {
    if (!this.otherManifests.has(other)) this.otherManifests.set(other, other.manifest());
    const manifest = await this.otherManifests.get(other);
    const earlier = manifest?.pages.find(({ url }) => url === page.url);
    if (!manifest || !earlier || !hasSameTemplate(page, earlier)) return undefined;
    const kept = await other.get(page.url);
    if (!kept) return undefined;
    const [from, to] = [fileNamesIn(earlier, manifest), fileNamesIn(page, this.manifest)];
    return readChecked(page, new Response(await pageForBuild(await kept.text(), this.build.id, from, to), kept));
  }

  private async obtain(file: SiteFile | SitePage): Promise<Content> {
    for (const other of this.others) {
      const reused = await ('needs' in file ? this.remake(other, file).catch(() => undefined) : this.read(other, file));
      if (reused) return reused;
    }
    return fetchChecked(file, {
      ...this.options,
      onShare: (share) => this.options.onDownloaded?.(share * file.download),
    });
  }
}
