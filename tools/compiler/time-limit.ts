import { createContext, runInContext } from 'node:vm';

const context = createContext();

/**
 * Does the work, or as much of it as there is time for. Only a vm timeout can interrupt a busy wasm loop on this thread.
 * @param seconds 0 for no limit.
 */
export function finishesWithin(seconds: number, work: () => unknown): boolean {
  try {
    runInContext('work()', Object.assign(context, { work }), seconds > 0 ? { timeout: Math.ceil(seconds * 1000) } : {});
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return false;
  } finally {
    context.work = undefined;
  }
}
