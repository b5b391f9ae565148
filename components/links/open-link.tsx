import type { ReactNode } from 'react';
import { decodeLink, type LinkState } from '../../lib/links/link-format';
import { SiteLink } from '../ui/site-link';
import { playgroundLink } from './playground-link';

export interface OpenedLink {
  state?: LinkState;
  /** Why it did not open. */
  problem?: ReactNode;
  /** What to know about one that did. */
  caution?: string;
}

function isOnPage({ example }: LinkState): boolean {
  const id = CSS.escape(example);
  return document.querySelector(`[data-example="${id}"], [data-opens-example="${id}"], [data-embed]`) !== null;
}

async function notOnPage({ draft, toolchain }: LinkState): Promise<OpenedLink> {
  const rescue = draft && (await playgroundLink(draft, toolchain));
  return {
    problem: (
      <>
        This link is for an example that is not on this page.{' '}
        {rescue && <SiteLink href={rescue}>Open its code in the playground.</SiteLink>}
      </>
    ),
  };
}

/** Never fails: what goes wrong is worded for the reader. */
export async function openLink(fragment: string, toolchain: string): Promise<OpenedLink> {
  try {
    const state = await decodeLink(fragment);
    // A heading's anchor can look like a short link.
    if (!isOnPage(state)) return document.getElementById(fragment.slice(1)) ? {} : await notOnPage(state);
    if (state.toolchain === undefined || state.toolchain === toolchain) return { state };
    const versions = `This link was made with clang ${state.toolchain}, and Runref now has ${toolchain}.`;
    return { state, caution: `${versions} The result may differ from what its author saw.` };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}
