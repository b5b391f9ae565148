import { WrongContent } from './fetch-checked';
import { TakenOver } from './storage-lock';

export const STORAGE_BLOCKED =
  'This browser does not let Runref store anything, so it cannot work offline. Allow site data for this address, or leave private browsing, and reload. Everything still works online.';

export function isStorageFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'QuotaExceededError';
}

/** Why saving or removing failed, and what the reader can do. */
export function describeProblem(error: unknown): string {
  if (isStorageFull(error)) {
    return 'The browser’s storage is full. Free some disk space and resume, or remove what is saved. Everything still works online.';
  }
  if (error instanceof TakenOver) return 'Another tab has taken over saving or removing the copy.';
  if (error instanceof WrongContent) {
    return `Stopped, because ${error.message}. Runref may be in the middle of an update, or this network may want you to sign in. Try again in a minute.`;
  }
  // A request that fails gives a TypeError; the Cache API's own failures are DOMExceptions.
  if (error instanceof TypeError || (error instanceof DOMException && error.name === 'TimeoutError')) {
    return 'The server could not be reached. What is saved is kept: try again when you are online.';
  }
  return STORAGE_BLOCKED;
}
