import { alignUp } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EBADF, EINVAL, EMFILE } from '../errno/codes';
import { _O_BINARY, _O_TEXT, _O_U16TEXT, _O_U8TEXT, _O_WTEXT, translationModeType } from './constants';
import { closeDescriptor, Descriptor, descriptorAt, descriptorTable, freeDescriptorNumber } from './descriptors';
import { MAX_DESCRIPTORS, NO_CONSOLE_FD, requireDescriptor, type Encoding } from './descriptors';
import { invalidBeforeOs } from './os-error';
import { withPosixName } from './variants';

const headers = ['io.h'];
/** The runtime's table grows by this many descriptors at a time. */
const TABLE_STEP = 64;
/** `_isatty` returns its internal device flag as it is. */
const DEVICE_FLAG = 0x40;

const ENCODINGS = new Map<number, Encoding>([
  [_O_TEXT, 'ansi'],
  [_O_U8TEXT, 'utf8'],
  [_O_U16TEXT, 'utf16le'],
  [_O_WTEXT, 'utf16le'],
]);
const REPORTED_MODES: Record<Encoding, number> = { ansi: _O_TEXT, utf8: _O_U8TEXT, utf16le: _O_WTEXT };

function copyOf({ handle, text, encoding, openedWide, append, atCtrlZ }: Descriptor): Descriptor {
  return Object.assign(new Descriptor(handle.duplicate()), { text, encoding, openedWide, append, atCtrlZ });
}

function duplicate(crt: Crt, fd: number): number {
  const descriptor = requireDescriptor(crt, fd);
  if (!descriptor) return -1;
  const copy = freeDescriptorNumber(crt);
  if (copy >= 0) {
    descriptorTable(crt)[copy] = copyOf(descriptor);
    return copy;
  }
  crt.doserrno = 0;
  return crt.fail(EMFILE, -1);
}

function duplicateOnto(crt: Crt, source: number, target: number): number {
  const descriptor = requireDescriptor(crt, source);
  if (!descriptor) return -1;
  if (target === NO_CONSOLE_FD) return closeDescriptor(crt, target);
  if (target < 0 || target >= MAX_DESCRIPTORS) return invalidBeforeOs(crt, 'target is out of range', EBADF, -1);
  if (source === target) return 0;
  descriptorAt(crt, target)?.handle.close();
  descriptorTable(crt)[target] = copyOf(descriptor);
  return 0;
}

function setMode(crt: Crt, fd: number, mode: number): number {
  if (mode !== _O_BINARY && !ENCODINGS.has(mode)) return crt.invalid('mode is not a translation mode', EINVAL, -1);
  const descriptor = requireDescriptor(crt, fd, { clearsDoserrno: false });
  if (!descriptor) return -1;
  const previous = descriptor.text ? REPORTED_MODES[descriptor.encoding] : _O_BINARY;
  descriptor.text = mode !== _O_BINARY;
  descriptor.encoding = ENCODINGS.get(mode) ?? descriptor.encoding;
  return previous;
}

/** A closed descriptor is an error only when it lies beyond the table. */
function isDevice(crt: Crt, fd: number): number {
  const inTable = fd >= 0 && fd < alignUp(descriptorTable(crt).length, TABLE_STEP);
  const descriptor = inTable ? descriptorAt(crt, fd) : requireDescriptor(crt, fd, { clearsDoserrno: false });
  return descriptor?.isDevice ? DEVICE_FLAG : 0;
}

export const declarations: Declarations = [
  withPosixName(
    'close',
    declareFunction({
      name: '_close',
      headers,
      returns: c.int,
      params: { fd: c.int },
      body: (crt, { fd }) => closeDescriptor(crt, fd),
    }),
  ),
  withPosixName(
    'dup',
    declareFunction({
      name: '_dup',
      headers,
      returns: c.int,
      params: { fd: c.int },
      body: (crt, { fd }) => duplicate(crt, fd),
    }),
  ),
  withPosixName(
    'dup2',
    declareFunction({
      name: '_dup2',
      headers,
      returns: c.int,
      params: { source: c.int, target: c.int },
      body: (crt, { source, target }) => duplicateOnto(crt, source, target),
    }),
  ),
  withPosixName(
    'setmode',
    declareFunction({
      name: '_setmode',
      headers,
      returns: translationModeType,
      params: { fd: c.int, mode: translationModeType },
      body: (crt, { fd, mode }) => setMode(crt, fd, mode),
    }),
  ),
  withPosixName(
    'isatty',
    declareFunction({
      name: '_isatty',
      headers,
      returns: c.int,
      params: { fd: c.int },
      body: (crt, { fd }) => isDevice(crt, fd),
    }),
  ),
];
