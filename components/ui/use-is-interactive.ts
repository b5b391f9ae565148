import { useSyncExternalStore } from 'react';

/** False until React has attached its handlers, so that a control never swallows a click or a key. */
export function useIsInteractive(): boolean {
  return useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );
}
