import type { Status } from '../../runtime/machine/events';
import { hex32 } from '../../runtime/machine/faults';

/** From here up, an exit code is a Windows status, which people know in hex. */
const FIRST_STATUS = 0x80000000;

export function describeExitCode(exitCode: number): string {
  return exitCode >= FIRST_STATUS ? hex32(exitCode) : String(exitCode);
}

/** Win32 errors are known in decimal, INtime's statuses in hex. */
export function describeStatus({ name, value }: Status): string {
  return `${name} (${name.startsWith('E_') ? `0x${hex32(value).slice(-4)}` : value})`;
}
