import { withBase, withoutBase } from '../pages/base-path';

/** A request's URL as the manifest has it, or undefined if it is outside this site. */
export function siteUrl(address: string): string | undefined {
  const { origin, pathname } = new URL(address);
  if (origin !== location.origin || !pathname.startsWith(withBase('/'))) return undefined;
  return withoutBase(pathname);
}

/** The page that a host would show for `/a/b`, `/a/b/` or `/a/b/index.html`. */
export function pageUrl(url: string): string {
  return url.replace(/(\/|\/index\.html)?$/, '/');
}
