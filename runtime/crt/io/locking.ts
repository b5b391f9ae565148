import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { DiskHandle } from '../../machine/files/disk-handle';
import { ERROR_INVALID_PARAMETER } from '../../machine/files/win32-errors';
import type { Blocking } from '../../machine/thread';
import { EDEADLK, EINVAL } from '../errno/codes';
import { withPosixSpellings } from './constants';
import { requireDescriptor } from './descriptors';
import { invalidBeforeOs, statusOf } from './os-error';
import { withPosixName } from './variants';

const MODES = { _LK_UNLCK: 0, _LK_LOCK: 1, _LK_NBLCK: 2, _LK_RLCK: 3, _LK_NBRLCK: 4 };
const ATTEMPTS = 10;
const MICROSECONDS_BETWEEN_ATTEMPTS = 1_000_000;

function* lockRange(crt: Crt, fd: number, mode: number, count: number): Blocking<number> {
  const descriptor = requireDescriptor(crt, fd);
  if (!descriptor) return -1;
  if (count < 0) return invalidBeforeOs(crt, 'count is negative', EINVAL, -1);
  descriptor.atCtrlZ = false;
  const { handle } = descriptor;
  const attempt = (): number => {
    if (!(handle instanceof DiskHandle)) return ERROR_INVALID_PARAMETER;
    return mode === MODES._LK_UNLCK ? handle.unlock(count) : handle.lock(count);
  };
  const retries = mode === MODES._LK_LOCK || mode === MODES._LK_RLCK;
  let error = attempt();
  for (let made = 1; retries && error !== 0 && made < ATTEMPTS; made++) {
    yield* crt.threads.wait({ reason: 'a locked part of a file', timeout: MICROSECONDS_BETWEEN_ATTEMPTS });
    error = attempt();
  }
  const status = statusOf(crt, error);
  return status !== 0 && retries ? crt.fail(EDEADLK, status) : status;
}

export const declarations: Declarations = [
  declareConstants(['sys/locking.h'], withPosixSpellings(MODES)),
  withPosixName(
    'locking',
    declareFunction({
      name: '_locking',
      headers: ['io.h'],
      returns: c.int,
      params: { fd: c.int, mode: c.oneOf(c.int, MODES), count: c.long },
      body: (crt, { fd, mode, count }) => lockRange(crt, fd, mode, count),
    }),
  ),
];
