import { createHash } from 'node:crypto';

const SCRIPTS = "script-src 'self' 'wasm-unsafe-eval'";

/** A worker takes its policy from its script's response headers, never from the page. */
export const WORKER_POLICY = `default-src 'self'; ${SCRIPTS}`;

// There is no frame-ancestors: other sites may frame /embed/, and a meta element could not carry it anyway.
const PAGE_DIRECTIVES = [
  "default-src 'self'",
  // Highlighted code has style attributes, and the editor adds a style element. Neither can load from another origin.
  "style-src 'self' 'unsafe-inline'",
  // The editor draws its error underlines and markers from data: images.
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
];

/** A browser looks no further than this for the page's encoding. */
const CHARSET_WINDOW_BYTES = 1024;

// React escapes every `<` in text, attributes and script data, so these cannot match inside any of them.
const SCRIPT_ELEMENT = /<script\b([^>]*)>(.*?)<\/script>/gs;
const NEXT_DATA_SEAM = /\]\)<\/script><script>(?=self\.__next_f\.push\()/g;

/** Next.js splits a page's data over dozens of adjacent scripts, and a hash for each would add 2 KB to every page. */
function joinDataScripts(html: string): string {
  return html.replace(NEXT_DATA_SEAM, ']);');
}

function inlineScriptHashes(html: string): string[] {
  const hashes = [...html.matchAll(SCRIPT_ELEMENT)]
    .filter(([, attributes = '']) => !/\ssrc=/.test(attributes))
    // The HTML parser turns every line break into LF before the browser hashes the text.
    .map(([, , code = '']) => createHash('sha256').update(code.replace(/\r\n?/g, '\n')).digest('base64'));
  return [...new Set(hashes)].map((hash) => `'sha256-${hash}'`);
}

/** The page with a policy that allows its own origin and the inline scripts that it has now. */
export function withContentPolicy(page: string): string {
  if (!page.includes('<head>')) throw new Error('The page has no <head> to hold its content security policy.');
  const html = joinDataScripts(page);
  const policy = [...PAGE_DIRECTIVES, [SCRIPTS, ...inlineScriptHashes(html)].join(' ')].join('; ');
  const secured = html.replace('<head>', `<head><meta http-equiv="Content-Security-Policy" content="${policy}"/>`);
  if (!/<meta charset=[^>]+>/i.test(secured.slice(0, CHARSET_WINDOW_BYTES))) {
    throw new Error(`The page's charset must be in its first ${CHARSET_WINDOW_BYTES} bytes. Use fewer inline scripts.`);
  }
  return secured;
}
