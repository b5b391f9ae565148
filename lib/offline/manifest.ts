// What a build publishes about itself. URLs are from the site's own root, without the base path.

export const VERSION_URL = '/offline/version.json';
export const UNAVAILABLE_PAGE = '/offline/unavailable/';
/** Kept along with any page that is visited. */
export const ESSENTIAL_PAGES = [UNAVAILABLE_PAGE, '/go/', '/offline/'];

export interface Checked {
  url: string;
  hash: string;
  bytes: number;
}

export interface SiteFile extends Checked {
  /** Its size when gzipped. */
  download: number;
}

export interface SitePage extends SiteFile {
  title: string;
  /** What the page can load, short of compiling, as indexes into `files`. */
  needs: number[];
  /** See `page-template.ts`. A manifest that an earlier release stored has none. */
  template?: {
    hash: string;
    /** The hashed files that the page itself names, in order, as indexes into `files`. */
    files: number[];
  };
}

export interface Manifest {
  files: SiteFile[];
  pages: SitePage[];
}

/** The content of `VERSION_URL`. */
export interface Version {
  build: string;
  manifest: Checked;
}

export const isPage = (url: string): boolean => url.endsWith('/');
/** Such a URL holds its content's hash, so it means the same in every build. */
export const isHashed = (url: string): boolean => url.startsWith('/assets/') || url.startsWith('/_next/static/');
export const isCompilerPart = (url: string): boolean => url.startsWith('/assets/toolchain/');

export function hasSameTemplate(one: SitePage | undefined, other: SitePage | undefined): boolean {
  return one?.template !== undefined && one.template.hash === other?.template?.hash;
}

export async function digest(data: BufferSource): Promise<string> {
  const bytes = new Uint8Array(await crypto.subtle.digest('SHA-256', data), 0, 10);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
