// Edits of what Next.js exports. That format is private, so each edit stops the build when it no longer matches.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { filesIn } from '../paths';

/** On Windows, Next.js makes folders of the parts of a payload's name (vercel/next.js#85374). */
const PAYLOAD_NAME = /^(index\.txt|__next\..*)$/;
/** A payload is a list of rows, each with a hexadecimal number and a colon in front. */
const PAYLOAD_TEXT = /^[\da-f]*:/;
const BUILD_MANIFEST = /^_buildManifest\.js$/;

const DATA_SCRIPT = /<script[^>]*>[^<]*self\.__next_f/g;
const TEXT_SCRIPTS = /(?:<script>self\.__next_f\.push\(\[1,"[^<]*"\]\)<\/script>)+/g;
const TEXT_SEAM = '"])</script><script>self.__next_f.push([1,"';
const SCRIPT_SEAM = /\]\)<\/script><script>(?=self\.__next_f\.push\()/g;

function changedFormat(finding: string): Error {
  return new Error(`${finding} Next.js has probably changed its output: update tools/build/next-output.ts.`);
}

/** Only Next.js's client-side navigation would fetch these, and pages link with plain anchors. */
export function removeNavigationPayloads(site: string): void {
  const payloads = filesIn(site, /^index\.html$/)
    .map((page) => dirname(page))
    .flatMap((folder) => readdirSync(folder).flatMap((name) => (PAYLOAD_NAME.test(name) ? join(folder, name) : [])));
  if (payloads.length === 0) throw changedFormat('The site has no navigation payloads to remove.');
  for (const path of payloads) rmSync(path, { recursive: true });
  const missed = filesIn(site, /\.(txt|rsc)$/).find((path) => PAYLOAD_TEXT.test(readFileSync(path, 'utf8')));
  if (missed) throw changedFormat(`${relative(site, missed)} is a navigation payload with an unknown name.`);
}

/** No page loads these. They have no hash in their names, so they must not stay where hosts cache files for ever. */
export function removeBuildManifests(site: string): void {
  const scripts = join(site, '_next/static');
  const [manifest] = existsSync(scripts) ? filesIn(scripts, BUILD_MANIFEST) : [];
  if (!manifest || dirname(dirname(manifest)) !== scripts)
    throw changedFormat('_buildManifest.js is not in its place.');
  const buildId = basename(dirname(manifest));
  for (const folder of [scripts, dirname(scripts)]) rmSync(join(folder, buildId), { recursive: true, force: true });
}

/**
 * Next.js cuts a page's data into dozens of scripts. The content security policy would need 2 KB of hashes for them,
 * and a cut inside a file's name would hide that file from the offline manifest.
 */
export function joinDataScripts(page: string): string {
  const html = page.replace(TEXT_SCRIPTS, (scripts) => scripts.replaceAll(TEXT_SEAM, '')).replace(SCRIPT_SEAM, ']);');
  const scripts = html.match(DATA_SCRIPT)?.length ?? 0;
  const texts = html.split('self.__next_f.push([1,"').length - 1;
  if (scripts !== 1 || texts !== 1) throw changedFormat('The page’s data could not be joined into one script.');
  return html;
}
