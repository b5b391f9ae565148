import { copyText } from './clipboard';
import { encodeLink, type LinkState } from './link-format';

/** Widgets call this through `useShare`, which adds the toolchain's version. */
export async function share(state: LinkState): Promise<string> {
  try {
    history.replaceState(history.state, '', await encodeLink(state));
  } catch (error) {
    return `No link was made. ${(error as Error).message}`;
  }
  const isCopied = await copyText(location.href);
  // A frame has no address bar.
  if (window !== parent) return isCopied ? 'Link copied.' : 'This frame may not copy a link. Use Open in Runref.';
  return isCopied
    ? 'Link copied. It is in the address bar too.'
    : 'The link is in the address bar. The browser did not let it be copied.';
}
