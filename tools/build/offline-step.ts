import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { BUILD_STAMP, stampOf } from '../../lib/offline/build-stamp';
import { digest, isPage, VERSION_URL, type Version } from '../../lib/offline/manifest';
import { SERVICE_WORKER_URL } from '../../lib/offline/registration';
import { BASE_PATH } from '../../lib/pages/base-path';
import { hashOf, writeAtomically } from '../cache';
import { filesIn, ROOT } from '../paths';
import { manifestFor, type SiteContents } from './offline-manifest';

const MANIFESTS = '/assets/offline/';
/** Hosts serve these with an error status, if at all. */
const ERROR_PAGES = ['/404/', '/_not-found/', '/404.html'];

const isHtml = (url: string): boolean => isPage(url) || url.endsWith('.html');

/** Latin-1 keeps each byte as it is, and is much quicker than decoding UTF-8. */
function replaceIn(page: Buffer, from: string | RegExp, to: string): Buffer<ArrayBuffer> {
  return Buffer.from(page.toString('latin1').replace(from, to), 'latin1');
}

function readSite(site: string): SiteContents {
  for (const own of [MANIFESTS, VERSION_URL, SERVICE_WORKER_URL])
    rmSync(join(site, own), { recursive: true, force: true });
  const contents: SiteContents = new Map();
  for (const path of filesIn(site)) {
    const url = `/${relative(site, path).replaceAll(sep, '/')}`.replace(/\/index\.html$/, '/');
    const data = readFileSync(path);
    contents.set(url, isHtml(url) ? replaceIn(data, BUILD_STAMP, '') : data);
  }
  return contents;
}

function stampPages(site: string, contents: SiteContents, id: string): void {
  for (const [url, data] of contents) {
    if (!isHtml(url)) continue;
    if (!data.includes('</head>')) throw new Error(`${url} has no </head> to hold the build's name.`);
    const stamped = replaceIn(data, '</head>', `${stampOf(id)}</head>`);
    contents.set(url, stamped);
    writeFileSync(join(site, url, isPage(url) ? 'index.html' : ''), stamped);
  }
}

/** The last step of a build, since it hashes the final files: publishes their manifest and the service worker. */
export async function publishOffline(site: string, basePath = BASE_PATH): Promise<void> {
  const contents = readSite(site);
  const id = hashOf([...contents].flat());
  stampPages(site, contents, id);
  for (const url of ERROR_PAGES) contents.delete(url);

  const data = Buffer.from(JSON.stringify(await manifestFor(contents)));
  const hash = await digest(data);
  const version: Version = {
    build: id,
    manifest: { url: `${MANIFESTS}manifest-${hash}.json`, hash, bytes: data.length },
  };
  writeAtomically(join(site, version.manifest.url), data);
  writeAtomically(join(site, VERSION_URL), JSON.stringify(version));

  await build({
    entryPoints: [join(ROOT, 'lib/offline/service-worker.ts')],
    outfile: join(site, SERVICE_WORKER_URL),
    bundle: true,
    minify: true,
    target: 'es2023',
    define: { 'process.env.RUNREF_BASE_PATH': JSON.stringify(basePath) },
  });
}
