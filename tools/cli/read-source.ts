import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { decodeSource, languageOfName } from '../../runtime/source-files/decode-source';
import type { Files } from '../../runtime/toolchain/packs';
import type { Language } from '../../runtime/toolchain/source';

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${path}: ${READ_ERRORS[code] ?? message}.`, { cause: error });
  }
}

export function languageOf(path: string): Language {
  const language = languageOfName(path);
  if (!language) throw new Error(`Cannot tell the language of ${path}: its name must end in .c or .cpp.`);
  return language;
}

export function readText(path: string): string {
  return decodeSource(readBytes(path), path).text;
}

/** The headers in or below the source's folder that it includes in quotes, directly or not. */
export function localHeaders(path: string, code: string): Files {
  const headers: Files = new Map();
  const visit = (folder: string, text: string): void => {
    for (const [, included = ''] of text.matchAll(/^\s*#\s*include\s*"([^"]+)"/gm)) {
      const name = posix.join(folder, included);
      const onDisk = join(dirname(path), name);
      if (name.startsWith('..') || headers.has(name) || !existsSync(onDisk)) continue;
      const header = readText(onDisk);
      headers.set(name, new TextEncoder().encode(header));
      visit(posix.dirname(name), header);
    }
  };
  visit('.', code);
  return headers;
}
