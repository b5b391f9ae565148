import { readFileSync } from 'node:fs';
import type { Language } from '../../runtime/toolchain/source';
import { decodeSource, languageOfName } from '../../runtime/toolchain/source-text/decode-source';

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
