import { encodeLink, type LinkState } from './link-format';

/** Puts the link in the address bar, and returns it. Widgets use `useShare`, which also copies it. */
export async function showLink(state: LinkState): Promise<string> {
  history.replaceState(history.state, '', await encodeLink(state));
  return location.href;
}

/** What to tell the reader. */
export async function describeSharing(link: Promise<string>, copying: Promise<boolean>): Promise<string> {
  try {
    await link;
  } catch (error) {
    return `No link was made. ${(error as Error).message}`;
  }
  const isCopied = await copying;
  // A frame has no address bar.
  if (window !== parent) return isCopied ? 'Link copied.' : 'This frame may not copy a link. Use Open in Runref.';
  return isCopied
    ? 'Link copied. It is in the address bar too.'
    : 'The link is in the address bar. The browser did not let it be copied.';
}
