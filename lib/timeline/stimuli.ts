import { isNotificationName } from '../../runtime/intime/rt/notification-types';
import type { Stimulus } from '../../runtime/machine/inputs';

/** IRQ 0 is the kernel's own timer. */
export const IRQ_NUMBERS = Array.from({ length: 15 }, (_, index) => String(index + 1));
/** An hour of virtual time. */
export const LATEST_MS = 3_600_000;
export const MOST_STIMULI = 200;

export function isValidStimulus({ atMs, kind, value }: Stimulus): boolean {
  const isKnown = kind === 'interrupt' ? IRQ_NUMBERS.includes(value) : isNotificationName(value);
  return isKnown && atMs >= 0 && atMs <= LATEST_MS;
}

export function describeStimulus({ atMs, kind, value }: Stimulus): string {
  return `${kind === 'interrupt' ? `IRQ ${value}` : value} at ${atMs} ms`;
}

/** In order of time, and after any others of the same time. */
export function withStimulus(stimuli: Stimulus[], added: Stimulus): Stimulus[] {
  return [...stimuli, added].sort((a, b) => a.atMs - b.atMs);
}
