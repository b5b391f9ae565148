import type { ValuesOf } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import type { FunctionDeclaration, FunctionSpec, Params } from '../../calls/declare';
import { EEXIST, EINVAL } from '../../crt/errno/codes';
import type { Blocking } from '../../machine/thread';
import { kernelState, type Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import type { Pool } from './pool';
import { mpool, MPOOL_HEADERS, PoolError } from './types';

/** By `MPOOL`, the deleted ones included. */
const pools = kernelState(() => new Map<number, Pool>());

export function register(kernel: Kernel, pool: Pool): Pool {
  pools(kernel).set(pool.address, pool);
  return kernel.objects.addWithoutHandle(pool, pool.process);
}

/** Turns a `PoolError` into `errno` and the failure result. */
export function orErrno(crt: Crt, failure: number, action: () => number): number {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PoolError)) throw error;
    return crt.fail(error.errno, failure);
  }
}

/** True when this call took the lock. A handler may call its own pool, whose lock its thread has already. */
function* takeLock(kernel: Kernel, pool: Pool): Blocking<boolean> {
  if (pool.isDeleted || pool.has('MPOOL_NOLOCK') || pool.lock.owner === kernel.thread) return false;
  try {
    yield* pool.lock.acquire(Infinity);
    return true;
  } catch (error) {
    if (error instanceof Refusal && pool.isDeleted) return false;
    throw error;
  }
}

interface PoolCallSpec<P extends Params> extends Omit<FunctionSpec<P, number>, 'body' | 'headers'> {
  headers?: string[];
  failure?: number;
  /** The `errno` for a deleted pool, where it is not `EEXIST`. */
  whenDeleted?: number;
  body: (pool: Pool, args: ValuesOf<P>, kernel: Kernel) => number;
}

/** A call whose first parameter is a pool. It holds the pool's lock, and reports through `errno`. */
export function declarePoolCall<P extends Params>(spec: PoolCallSpec<P>): FunctionDeclaration {
  const { name, returns, headers = MPOOL_HEADERS, failure = 0, whenDeleted = EEXIST } = spec;
  return declareKernelCall<Params, number>({
    name,
    headers,
    returns,
    failure,
    params: { pool: mpool, ...spec.params },
    *body(kernel, args) {
      const { crt, thread } = kernel;
      const pool = pools(kernel).get(Number(args.pool));
      if (!pool) return crt.fail(EINVAL, failure);
      const hasLock = yield* takeLock(kernel, pool);
      try {
        if (pool.isDeleted) return crt.fail(whenDeleted, failure);
        return orErrno(crt, failure, () => spec.body(pool, args as ValuesOf<P>, kernel));
      } finally {
        if (hasLock && pool.lock.owner === thread) pool.lock.release();
      }
    },
  });
}

type PoolActionSpec<P extends Params> = Omit<PoolCallSpec<P>, 'body' | 'returns'> & {
  body: (...args: Parameters<PoolCallSpec<P>['body']>) => void;
};

/** A pool call that returns `TRUE` unless it fails. */
export function declarePoolAction<P extends Params>(spec: PoolActionSpec<P>): FunctionDeclaration {
  return declarePoolCall<P>({
    ...spec,
    returns: t.boolean,
    body(...args) {
      spec.body(...args);
      return 1;
    },
  });
}
