import { withBase } from './base-path';

/** A page's public address, if the build was told the site's origin. For use at build time only. */
export function absoluteUrl(url: string, origin = process.env.RUNREF_ORIGIN): string | undefined {
  if (!origin) return undefined;
  const parsed = URL.canParse(origin) ? new URL(origin) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.href !== `${parsed.origin}/`) {
    throw new Error(
      `RUNREF_ORIGIN must be a scheme and a host, such as https://example.com, not ${JSON.stringify(origin)}. A path goes in RUNREF_BASE_PATH.`,
    );
  }
  return parsed.origin + withBase(url);
}
