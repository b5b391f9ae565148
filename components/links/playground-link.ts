import { useEffect, useState } from 'react';
import type { Draft } from '../../lib/example/example-data';
import { encodeLink } from '../../lib/links/link-format';
import { useAssets } from '../ui/assets-context';

/** A URL from the site's root, for `SiteLink` or `withBase`. */
export async function playgroundLink(draft: Draft, toolchain?: string): Promise<string> {
  return `/playground/${await encodeLink({ example: 'playground', draft, toolchain })}`;
}

/** Undefined until the link to this very draft is ready, and if the draft is too large for one. */
export function usePlaygroundLink(draft: Draft | undefined): string | undefined {
  const toolchain = useAssets().compilerVersion;
  const json = draft && JSON.stringify(draft);
  const [link, setLink] = useState<{ json: string; href: string }>();
  useEffect(() => {
    if (json === undefined) return;
    let isCurrent = true;
    playgroundLink(JSON.parse(json) as Draft, toolchain).then(
      (href) => isCurrent && setLink({ json, href }),
      () => {},
    );
    return () => void (isCurrent = false);
  }, [json, toolchain]);
  return link?.json === json ? link?.href : undefined;
}
