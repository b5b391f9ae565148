import { store } from '../../calls/c-type';
import { narrow } from '../../calls/chars';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { E2BIG, EINVAL } from '../../crt/errno/codes';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import * as t from '../kernel/types';
import { PAGE_SIZE } from '../memory/physical-memory';
import { allocate, bufferAt, release, resize, validate } from './buffers';
import { Pool } from './pool';
import { declarePoolAction, declarePoolCall, orErrno, register } from './pool-call';
import { configType, defaultConfig, LONG_MAX, mpool, MPOOL_HEADERS, PoolError, poolFlags } from './types';

const buf = c.pointer();

function checkChunk({ memory }: Kernel, start: number, size: number): void {
  if (size > LONG_MAX) throw new PoolError(E2BIG);
  if (size < PAGE_SIZE || !memory.isReadable(start, size)) throw new PoolError(EINVAL);
}

export const declarations: Declarations = [
  declareKernelCall({
    name: 'mpool_create',
    headers: MPOOL_HEADERS,
    returns: mpool,
    failure: 0,
    params: { base: buf, pool_size: t.dword, blk_size: t.dword, flags: poolFlags, name: c.string(narrow) },
    body: (kernel, { base, pool_size, blk_size, flags, name }) =>
      orErrno(kernel.crt, 0, () => {
        if (pool_size > LONG_MAX) throw new PoolError(E2BIG);
        if (base !== 0) checkChunk(kernel, base, pool_size);
        const pool = new Pool(kernel, defaultConfig(flags, blk_size), pool_size, base === 0);
        if (name !== 0) pool.name = narrow.readString(kernel.memory, name) || pool.name;
        if (base !== 0) pool.addChunk(base, pool_size, false);
        return register(kernel, pool).address;
      }),
  }),
  declarePoolAction({
    name: 'mpool_delete',
    params: {},
    body(pool, _args, kernel) {
      pool.reset();
      pool.compact();
      kernel.objects.delete(pool);
    },
  }),
  declarePoolAction({ name: 'mpool_reset', params: {}, body: (pool) => pool.reset() }),
  declarePoolAction({ name: 'mpool_compact', params: {}, body: (pool) => pool.compact() }),
  declarePoolAction({
    name: 'mpool_add_chunk',
    headers: ['heap.h', ...MPOOL_HEADERS],
    params: { chunk: buf, chunklen: c.size },
    body(pool, { chunk, chunklen }, kernel) {
      checkChunk(kernel, chunk, chunklen);
      if (pool.arena.overlaps(chunk, chunklen)) throw new PoolError(EINVAL);
      pool.addChunk(chunk, chunklen, false);
    },
  }),
  declarePoolAction({
    name: 'mpool_pool2name',
    params: { name: c.outString(narrow, 'len'), len: t.dword },
    body(pool, { name, len }, { memory }) {
      if (name === 0 || len === 0) throw new PoolError(EINVAL);
      narrow.writeString(memory, name, pool.name.slice(0, len - 1));
    },
  }),
  declarePoolAction({
    name: 'mpool_get_config',
    params: { config: c.outRef(configType) },
    body(pool, { config }, { memory }) {
      if (config === 0) throw new PoolError(EINVAL);
      store(memory, configType, config, pool.config);
    },
  }),
  declarePoolAction({
    name: 'mpool_set_config',
    params: { config: c.ref(configType) },
    body: (pool, { config }) => pool.configure(config),
  }),
  declarePoolCall({
    name: 'mpool_alloc',
    returns: buf,
    params: { size: t.dword },
    body: (pool, { size }, { memory }) => allocate(memory, pool, size),
  }),
  declarePoolCall({
    name: 'mpool_realloc',
    returns: buf,
    params: { buf, newlen: t.dword },
    body(pool, args, { memory }) {
      if (args.buf === 0) return allocate(memory, pool, args.newlen);
      if (args.newlen > 0) return resize(memory, pool, args.buf, args.newlen);
      release(memory, pool, args.buf);
      return 0;
    },
  }),
  declarePoolAction({
    name: 'mpool_free',
    params: { buf },
    body: (pool, args, { memory }) => release(memory, pool, args.buf),
  }),
  declarePoolCall({
    name: 'mpool_buffer_size',
    returns: t.dword,
    params: { buf },
    body: (pool, args, { crt }) => bufferAt(pool, args.buf)?.size ?? crt.fail(EINVAL, 0),
  }),
  declarePoolCall({
    name: 'mpool_buffer_cnt',
    returns: t.dword,
    failure: 0xffffffff,
    params: {},
    body: ({ arena }) => arena.buffers.size,
  }),
  declarePoolAction({
    name: 'mpool_validate_buffer',
    whenDeleted: EINVAL,
    params: { buf },
    body: (pool, args, { memory }) => validate(memory, pool, args.buf),
  }),
];
