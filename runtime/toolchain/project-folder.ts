import type { Files } from './packs';

/** Where the program lies on the compiler's disk: apart from the library, and deep enough for each `../` of its headers. */
export function projectFolder(headers: Files): string {
  const depth = Math.max(0, ...[...headers.keys()].map((path) => path.split('/').lastIndexOf('..') + 1));
  return `project${'/__runref_folder'.repeat(depth)}`;
}

export function pathFrom(folder: string, path: string): string {
  const parts = folder.split('/');
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else parts.push(part);
  }
  return parts.join('/');
}
