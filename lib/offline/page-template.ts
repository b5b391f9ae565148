// Pages name the build and the hashed files that they load, so an edit of one page changes the bytes of all of them.
// The rest of a page is its template. While that stays the same, the new page can be made from the old one.
import { BUILD_STAMP, stampOf } from './build-stamp';

// React escapes every `<` in text, attributes and script data, so this cannot match inside any of them.
const SCRIPT_ELEMENT = /<script\b([^>]*)>(.*?)<\/script>/gs;
/** The content security policy has a hash of each inline script, and those scripts hold file names too. */
const SCRIPT_HASHES = /(<meta http-equiv="Content-Security-Policy" content="[^"]*?)(?: 'sha256-[\w+/=]+')+/;

export const fileNameOf = (url: string): string => url.slice(url.lastIndexOf('/') + 1);

/** The code of each different inline script, as a browser hashes it: the HTML parser turns every line break into LF. */
export function inlineScriptsOf(html: string): string[] {
  const scripts = [...html.matchAll(SCRIPT_ELEMENT)].filter(([, attributes = '']) => !/\ssrc=/.test(attributes));
  return [...new Set(scripts.map(([, , code = '']) => code.replace(/\r\n?/g, '\n')))];
}

function withFileNames(html: string, from: string[], to: string[]): string {
  const names = new RegExp(from.join('|').replaceAll('.', '\\.'), 'g');
  return from.length === 0 ? html : html.replace(names, (name) => to[from.indexOf(name)] ?? name);
}

/** @param fileNames The hashed files that the page names, in the order in which it first does so. */
export function templateOf(html: string, fileNames: string[]): string {
  const places = fileNames.map((_, index) => `\0${index}\0`);
  return withFileNames(html.replace(BUILD_STAMP, '').replace(SCRIPT_HASHES, '$1'), fileNames, places);
}

async function scriptHash(code: string): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(code)));
  return ` 'sha256-${btoa(String.fromCharCode(...hash))}'`;
}

/** The page with this template in another build. The caller must check it against that build's manifest. */
export async function pageForBuild(html: string, build: string, from: string[], to: string[]): Promise<string> {
  const renamed = withFileNames(html.replace(BUILD_STAMP, stampOf(build)), from, to);
  const hashes = await Promise.all(inlineScriptsOf(renamed).map(scriptHash));
  return renamed.replace(SCRIPT_HASHES, `$1${hashes.join('')}`);
}
