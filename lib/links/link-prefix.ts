// Apart from the format itself, so that a page loads that code only when it meets or makes a link.
export const LINK_PREFIX = '#s';

/** The most that a link unpacks to. */
export const LINK_BYTES = 2 * 1024 * 1024;

export function isStateLink(fragment: string): boolean {
  return /^#(s(=|%(25)*3D)|example-)/i.test(fragment);
}

/** Some apps turn a link's `#` into `%23`, which leads to the 404 page. Gives the path and fragment that were meant. */
export function withFragmentRestored(path: string): string | undefined {
  const [, page, fragment = ''] = /^(.*?)%(?:25)*23(.*)/.exec(path) ?? [];
  return isStateLink(`#${fragment}`) ? `${page}#${fragment}` : undefined;
}
