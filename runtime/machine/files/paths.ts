/** The longest path, with its terminator, for a program that has not opted in to long paths. */
export const MAX_PATH = 260;
export const DEVICE_PREFIX = '\\\\.\\';
export const VERBATIM_PREFIX = '\\\\?\\';

/** As on Windows 11: these are devices only when they are the whole path. NUL is one in any directory. */
const BARE_DEVICE = /^(con|conin\$|conout\$|aux|prn|com[1-9]|lpt[1-9]):?$/i;
/** A device prefix, a network share, or a drive. */
const PLAIN_ASCII = /^[ -~]*$/;
const ROOT = /^(?:\\\\[.?](?=\\)|\\\\[^\\]*(?:\\[^\\]+)?|[^\\]:)/;

/** Names that differ only in case have the same key. NTFS maps one character at a time, so ß stays ß. */
export function nameKey(name: string): string {
  if (PLAIN_ASCII.test(name)) return name.toUpperCase();
  return name.replace(/[a-z]+|[^\0-\x7f]/g, (part) => {
    const upper = part.toUpperCase();
    return upper.length === part.length ? upper : part;
  });
}

function withoutTrailingDotsAndSpaces(name: string): string {
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return name.slice(0, end);
}

function anchored(path: string, directory: string): string {
  const currentDrive = directory.slice(0, 2);
  if (path.startsWith('\\')) return path.startsWith('\\\\') ? path : currentDrive + path;
  if (path[1] !== ':') return `${directory}\\${path}`;
  if (path[2] === '\\') return path;
  const drive = path.slice(0, 2);
  return `${nameKey(drive) === nameKey(currentDrive) ? directory : drive}\\${path.slice(2) || '.'}`;
}

/** What `GetFullPathName` gives. It works on the text alone: nothing has to exist. */
export function fullPath(path: string, directory: string): string {
  const device = BARE_DEVICE.exec(path)?.[1];
  if (device) return DEVICE_PREFIX + device;
  const absolute = anchored(path.replaceAll('/', '\\'), directory);
  const root = ROOT.exec(absolute)?.[0] ?? '';
  const names: string[] = [];
  for (const name of absolute.slice(root.length).split('\\')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name.replace(/(?<!\.)\.$/, ''));
  }
  const last = absolute.endsWith('\\') ? '' : withoutTrailingDotsAndSpaces(names.pop() ?? '');
  if (/^nul:?$/i.test(last)) return DEVICE_PREFIX + last.slice(0, 3);
  return absolute === root ? root : [root, ...names, last].join('\\');
}
