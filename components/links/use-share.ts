import { copyText } from '../../lib/browser/clipboard';
import type { LinkState } from '../../lib/links/link-format';
import { useAssets } from '../ui/assets-context';
import { NOT_DOWNLOADED } from '../ui/use-lazy';

/** Gives a function that puts a link in the address bar and on the clipboard, and returns what to tell the reader. */
export function useShare(): (state: LinkState) => Promise<string> {
  const toolchain = useAssets().compilerVersion;
  return (state) => {
    const loading = import('../../lib/links/share');
    const link = loading.then(({ showLink }) => showLink({ ...state, toolchain }));
    const copying = copyText(link);
    return loading.then(
      ({ describeSharing }) => describeSharing(link, copying),
      () => `No link was made. ${NOT_DOWNLOADED}`,
    );
  };
}
