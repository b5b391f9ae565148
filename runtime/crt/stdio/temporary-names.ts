import type { Crt } from '../../calls/crt';
import { processState } from '../../calls/state';
import { MAX_PATH } from '../../machine/files/paths';
import { environmentBlock } from '../../windows/environment-block';
import { currentProcess } from '../startup/process';

/** The longest directory that leaves room for any name. */
const MAX_DIRECTORY = MAX_PATH - 22;

/** By series: its path up to the dot, and how many names it has used. */
const allSeries = processState(() => new Map<string, { stem: string; count: number }>());

/** As `GetTempPath` finds it. The directory need not exist. */
function temporaryDirectory(crt: Crt): string {
  const block = environmentBlock(crt);
  const path = block.get('TMP') || block.get('TEMP') || block.get('USERPROFILE') || 'C:\\Windows';
  return crt.system.files.fullPath(path).replace(/\\?$/, '\\');
}

/**
 * The next name in the series that begins with `letter`; each function has its own. The directory is fixed by the
 * first call that succeeds. Undefined when it is too long.
 */
export function nextTemporaryName(crt: Crt, letter: string): string | undefined {
  let series = allSeries(crt).get(letter);
  if (!series) {
    const directory = temporaryDirectory(crt);
    if (directory.length > MAX_DIRECTORY) return undefined;
    series = { stem: directory + letter + currentProcess(crt).id.toString(36), count: 0 };
    allSeries(crt).set(letter, series);
  }
  return `${series.stem}.${(series.count++).toString(36)}`;
}

/** Like `_access(path, 0)`, it leaves the Windows error in `_doserrno`. */
export function exists(crt: Crt, path: string): boolean {
  const node = crt.system.files.find(path);
  if (typeof node === 'number') crt.doserrno = node;
  return typeof node !== 'number';
}
