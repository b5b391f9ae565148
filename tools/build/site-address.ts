/** Where a site will be published, in normalized form. */
export interface SiteAddress {
  basePath: string;
  origin: string;
}

/** `docs`, `/docs` and `/docs/` all become `/docs`; the root is the empty string. */
export function normalizeBasePath(text: string): string {
  const segments = text.split('/').filter(Boolean);
  // The path is pasted into HTML, CSS and scripts unescaped, and hosts hide names that start with a dot.
  if (segments.some((segment) => !/^[\w~-][\w.~-]*$/.test(segment))) {
    throw new Error(
      'A base path is a path such as /docs or /team/runref: letters, digits and - _ ~ . between slashes, with no leading dot.',
    );
  }
  return segments.map((segment) => `/${segment}`).join('');
}

/** Scheme, host and port, with no trailing slash. Empty when the site's host is not known. */
export function normalizeOrigin(text: string): string {
  if (text === '') return '';
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new Error('An origin is a scheme and host such as https://example.com. Give its path as the base path.');
  }
  return url.origin;
}

/** Next.js and the site's modules read these variables as they load, so call this before importing the build. */
export function exportAddress({ basePath, origin }: SiteAddress): void {
  Object.assign(process.env, { RUNREF_BASE_PATH: basePath, RUNREF_ORIGIN: origin });
}
