// Which of a widget's drafts a tab shows. Session storage is the tab's own, and outlives a reload.
import * as z from 'zod/mini';
import { parseJson, type StoredDraft } from './draft-store';

const placeSchema = z.object({ key: z.optional(z.string()), fragment: z.string() });

type Place = z.infer<typeof placeSchema>;

export interface Arrival {
  /** Where this tab was when it last had the page. */
  place?: Place;
  /** By a reload, Back or Forward, to the address that it left. */
  isReturn: boolean;
  hasLink: boolean;
}

/** A link ends in its checksum, so its end is enough to know it by. */
function currentFragment(): string {
  return location.hash.slice(-32);
}

export function rememberPlace(prefix: string, key: string | undefined): void {
  try {
    sessionStorage.setItem(prefix, JSON.stringify({ key, fragment: currentFragment() } satisfies Place));
  } catch {
    // A reload then finds the newest draft.
  }
}

export function arrivalAt(prefix: string, hasLink: boolean): Arrival {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    const place = placeSchema.safeParse(parseJson(sessionStorage.getItem(prefix))).data;
    return { place, hasLink, isReturn: navigation?.type !== 'navigate' && place?.fragment === currentFragment() };
  } catch {
    return { hasLink, isReturn: false };
  }
}

/** @param drafts The newest first. */
export function draftToRestore<Value>(
  drafts: StoredDraft<Value>[],
  { place, isReturn, hasLink }: Arrival,
): StoredDraft<Value> | undefined {
  const last = drafts.find(({ key }) => key === place?.key);
  if (isReturn) return last;
  if (hasLink) return undefined;
  return last && !last.isFromLink ? last : (drafts.find(({ isFromLink }) => !isFromLink) ?? drafts[0]);
}
