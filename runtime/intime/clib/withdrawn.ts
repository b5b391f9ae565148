// Calls that rest on Windows's threads, processes or console. iwin32 declares its own form of some of them.
import { withdraw, type Declarations } from '../../calls/declare';
import { declarations as beginThread } from '../../crt/process/begin-thread';
import { declarations as execAndSpawn } from '../../crt/process/exec';
import { declarations as processId } from '../../crt/process/getpid';
import { declarations as system } from '../../crt/process/system';
import { declarations as lastError } from '../../windows/last-error';
import { declarations as criticalSections } from '../../windows/threads/critical-section';
import { declarations as threadHandles } from '../../windows/threads/thread-handles';
import { declarations as waits } from '../../windows/threads/wait';

export const declarations: Declarations = [
  withdraw([beginThread, execAndSpawn, processId, system, criticalSections, lastError, threadHandles, waits]),
  { kind: 'withdrawal', names: ['GetConsoleCP', 'SetConsoleCP', 'GetConsoleOutputCP', 'SetConsoleOutputCP'] },
];
