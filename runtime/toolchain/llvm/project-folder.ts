import type { Files } from '../packs';

/** The name of the program's folder on the compiler's disk, and of each folder above it. */
const FOLDER = '__runref_folder';

/** Where the program lies on the compiler's disk: apart from the library, and deep enough for each `../` of its headers. */
export function projectFolder(headers: Files): string {
  const depth = Math.max(0, ...[...headers.keys()].map((path) => path.split('/').lastIndexOf('..') + 1));
  return Array<string>(depth + 1)
    .fill(FOLDER)
    .join('/');
}

export function pathFrom(folder: string, path: string): string {
  const parts = folder.split('/');
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else parts.push(part);
  }
  return parts.join('/');
}

/** A header at `from` that only includes the one at `to`. Both paths are from the program's folder. */
export function forwardingHeader(from: string, to: string): string {
  const wayBack = from
    .split('/')
    .slice(0, -1)
    .reverse()
    .map((part) => (part === '..' ? FOLDER : '..'));
  return `#include "${[...wayBack, to].join('/')}"\n`;
}
