import { createHash } from 'node:crypto';
import { inlineScriptsOf } from '../../lib/offline/page-template';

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

function inlineScriptHashes(html: string): string[] {
  return inlineScriptsOf(html).map((code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`);
}

/** The page with a policy that allows its own origin and the inline scripts that it has now. */
export function withContentPolicy(html: string): string {
  if (!html.includes('<head>')) throw new Error('The page has no <head> to hold its content security policy.');
  const policy = [...PAGE_DIRECTIVES, [SCRIPTS, ...inlineScriptHashes(html)].join(' ')].join('; ');
  const secured = html.replace('<head>', `<head><meta http-equiv="Content-Security-Policy" content="${policy}"/>`);
  if (!/<meta charset=[^>]+>/i.test(secured.slice(0, CHARSET_WINDOW_BYTES))) {
    throw new Error(`The page's charset must be in its first ${CHARSET_WINDOW_BYTES} bytes. Use fewer inline scripts.`);
  }
  return secured;
}
