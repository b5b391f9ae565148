// Events, mutexes, semaphores and shared memory share one name space.
import { narrow } from '../../calls/chars';
import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Kernel } from '../kernel/kernel';
import { boolean, dword } from '../kernel/types';
import { handleTable, type Win32Class, type Win32Object } from './handles';
import { refusal, win32Status } from './last-error';
import { handle, WIN32_HEADERS } from './types';
import { declareWithRtForm, type Win32Names } from './win32-call';

const MAX_PATH = 260;

export const lpName = c.named('LPCTSTR', c.inString(narrow));
/** For a call that takes a name and returns a handle. Wide names are not simulated. */
export const NAMING_CALL = { returns: handle, failure: 0, when: '!defined(UNICODE)' };

function readName(kernel: Kernel, address: number): string {
  const name = address === 0 ? '' : narrow.readString(kernel.memory, address, MAX_PATH + 1);
  if (name.length > MAX_PATH) throw refusal('ERROR_FILENAME_EXCED_RANGE');
  if (name.includes('\\')) throw refusal('ERROR_INVALID_NAME');
  return name;
}

function reopen<Instance extends Win32Object>(
  kernel: Kernel,
  name: string,
  expected: Win32Class<Instance>,
): Instance | undefined {
  const object = handleTable(kernel).byName.get(name);
  if (!object) return undefined;
  if (!(object instanceof expected)) throw refusal('ERROR_INVALID_HANDLE');
  handleTable(kernel).open(object);
  return object;
}

/** Opens the object of that name, or else makes one. The last error says which. */
export function createNamed<Instance extends Win32Object>(
  kernel: Kernel,
  address: number,
  expected: Win32Class<Instance>,
  create: () => Instance,
): Instance {
  const name = readName(kernel, address);
  const existing = reopen(kernel, name, expected);
  if (!existing) handleTable(kernel).checkRoom();
  const object = existing ?? handleTable(kernel).add(create(), name);
  kernel.setStatus(win32Status(existing ? 'ERROR_ALREADY_EXISTS' : 'ERROR_SUCCESS'));
  return object;
}

export function openNamed<Instance extends Win32Object>(
  kernel: Kernel,
  address: number,
  expected: Win32Class<Instance>,
): Instance {
  if (address === 0) throw refusal('ERROR_INVALID_PARAMETER');
  const object = reopen(kernel, readName(kernel, address), expected);
  if (!object) throw refusal('ERROR_FILE_NOT_FOUND');
  return object;
}

export const OPEN_PARAMS = { dwDesiredAccess: dword, bInheritHandle: boolean, lpName };

export function declareOpen(names: Win32Names, expected: Win32Class<Win32Object>): Declarations {
  return declareWithRtForm({
    ...NAMING_CALL,
    names,
    params: OPEN_PARAMS,
    body: (kernel, args) => openNamed(kernel, args.lpName, expected).win32Handle,
  });
}

export const declarations: Declarations = [
  // Win32's access rights, which iwin32 accepts and ignores.
  declareConstants(WIN32_HEADERS, {
    SYNCHRONIZE: 0x100000,
    MUTEX_ALL_ACCESS: 0x1f0001,
    EVENT_ALL_ACCESS: 0x1f0003,
    EVENT_MODIFY_STATE: 2,
    SEMAPHORE_ALL_ACCESS: 0x1f0003,
    SEMAPHORE_MODIFY_STATE: 2,
  }),
];
