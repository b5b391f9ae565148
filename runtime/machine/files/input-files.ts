// The files that a run starts with, between their form in `RunInputs` and their bytes.
import type { RunInputs } from '../inputs';
import { LIMITS } from '../limits';
import { MAX_PATH } from './paths';
import * as win32 from './win32-errors';

export type FileInputs = Partial<Pick<RunInputs, 'files' | 'binaryFiles'>>;
export type InputFile = [path: string, bytes: Uint8Array];

/** A multiple of 3, so that the pieces of base64 join without padding. */
const PIECE_BYTES = 3 * 2048;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const REASONS: Record<win32.Win32Error, string> = {
  [win32.ERROR_INVALID_NAME]: 'Windows allows none of < > : " | ? * in a name, and keeps NUL and CON for devices',
  [win32.ERROR_PATH_NOT_FOUND]: `its path must be on drive C, shorter than ${MAX_PATH} characters, and not lead through a file`,
  [win32.ERROR_BAD_NETPATH]: 'there is no network',
  [win32.ERROR_ACCESS_DENIED]: 'a directory has that name',
  [win32.ERROR_FILE_EXISTS]: 'another input file has that name, and Windows ignores case',
  [win32.ERROR_DISK_FULL]: `the disk holds ${LIMITS.diskBytes / 2 ** 20} MiB in ${LIMITS.files} files`,
};

export function cannotCreate(path: string, error: win32.Win32Error): string {
  return `The input file "${path}" cannot be created: ${REASONS[error] ?? `Windows error ${error}`}.`;
}

/** The text that encodes to exactly these bytes, if there is one. */
export function exactUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + PIECE_BYTES)) as string);
  }
  return text;
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function inputFiles({ files = {}, binaryFiles = {} }: FileInputs): InputFile[] {
  return [
    ...Object.entries(files).map(([path, text]): InputFile => [path, new TextEncoder().encode(text)]),
    ...Object.entries(binaryFiles).map(([path, base64]): InputFile => [path, fromBase64(base64)]),
  ];
}

export type StoredForm = [input: keyof FileInputs, contents: string];

/** Whatever reads as text is kept as text. */
export function storedForm(bytes: Uint8Array): StoredForm {
  const text = bytes.includes(0) ? undefined : exactUtf8(bytes);
  return text === undefined ? ['binaryFiles', toBase64(bytes)] : ['files', text];
}

/** The reverse of `inputFiles`. */
export function asFileInputs(list: InputFile[], store = storedForm): Required<FileInputs> {
  const entries: Record<keyof FileInputs, [string, string][]> = { files: [], binaryFiles: [] };
  for (const [path, bytes] of list) {
    const [input, contents] = store(bytes);
    entries[input].push([path, contents]);
  }
  return { files: Object.fromEntries(entries.files), binaryFiles: Object.fromEntries(entries.binaryFiles) };
}
