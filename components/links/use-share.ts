import { NOT_DOWNLOADED } from '../example/use-lazy';
import { useAssets } from '../runner/assets-context';
import { copyText } from './clipboard';
import type { LinkState } from './link-format';

/** Gives a function that puts a link in the address bar and on the clipboard, and returns what to tell the reader. */
export function useShare(): (state: LinkState) => Promise<string> {
  const toolchain = useAssets().compilerVersion;
  return (state) => {
    const loading = import('./share');
    const link = loading.then(({ showLink }) => showLink({ ...state, toolchain }));
    const copying = copyText(link);
    return loading.then(
      ({ describeSharing }) => describeSharing(link, copying),
      () => `No link was made. ${NOT_DOWNLOADED}`,
    );
  };
}
