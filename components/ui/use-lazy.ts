import { useEffect, useState } from 'react';

export const NOT_DOWNLOADED = 'Part of the page could not be downloaded. Check the connection and reload it.';

/** Loads a module once it is wanted, and then keeps it. `load` must be the same function each time. */
export function useLazy<Module>(load: () => Promise<Module>, isWanted = true): Module | 'failed' | undefined {
  const [module, setModule] = useState<Module | 'failed'>();
  useEffect(() => {
    if (isWanted) load().then(setModule, () => setModule('failed'));
  }, [load, isWanted]);
  return module;
}

/** For `import().catch`: the browser's own message names only a file. */
export function explainNotDownloaded(cause: unknown): never {
  throw new Error(NOT_DOWNLOADED, { cause });
}
