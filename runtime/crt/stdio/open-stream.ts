import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { EMFILE } from '../errno/codes';
import { _O_RDWR, _O_WRONLY, _S_IREAD, _S_IWRITE } from '../io/constants';
import { openDescriptor } from '../io/open';
import { readPath } from '../io/path-text';
import { readMode, type OpenMode } from './open-mode';
import type { Stream } from './stream-state';
import { streamTable } from './stream-table';

/** Undefined, with `errno` set, at the limit. */
export function unusedStream(crt: Crt): Stream | undefined {
  return streamTable(crt).findUnused() ?? crt.fail(EMFILE, undefined);
}

/** Makes a closed stream the owner of a descriptor, and gives its `FILE *`. */
export function attach(stream: Stream, fd: number, name: string, { flags, commits }: OpenMode): number {
  const update = (flags & _O_RDWR) !== 0;
  const writing = (flags & _O_WRONLY) !== 0;
  stream.reset();
  Object.assign(stream, { isOpen: true, fd, update, writing, reading: !update && !writing, commits });
  stream.name = stream.standard ?? name;
  return stream.address;
}

/** The `FILE *`, or 0 with `errno` set. */
export function openPath(stream: Stream, path: string, mode: OpenMode, shareMode: number): number {
  const fd = openDescriptor(stream.crt, path, mode.flags, shareMode, _S_IREAD | _S_IWRITE);
  return fd < 0 ? 0 : attach(stream, fd, path, mode);
}

export interface OpenArguments {
  path: number;
  mode: number;
}

/** `openPath` for strings in the program's memory. */
export function openFile(stream: Stream, chars: Chars, args: OpenArguments, shareMode: number): number {
  const mode = readMode(stream.crt, chars, args.mode);
  const path = mode && readPath(stream.crt, chars, args.path);
  return mode && path !== undefined ? openPath(stream, path, mode, shareMode) : 0;
}
