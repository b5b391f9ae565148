import { windowsState } from '../../calls/state';
import type { Thread } from '../../machine/thread';

/** The threads that are running a DLL's code. A thread that one of them starts begins there too. */
export const threadsInDll = windowsState(() => new Set<Thread>());
