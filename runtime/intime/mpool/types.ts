import type { ValuesOf } from '../../calls/c-type';
import { declareConstants, declareIncludes, declareStruct, declareType } from '../../calls/declare';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import * as t from '../kernel/types';

export const MPOOL_HEADERS = ['mpool.h'];
export const LONG_MAX = 0x7fffffff;

// TenAsys publishes the names of these constants, but none of the values.
export const POOL_FLAGS = { MPOOL_NOLOCK: 1, MPOOL_BEST_FIT: 2, MPOOL_FIRST_FIT: 4, MPOOL_ZAP: 8, MPOOL_FILL: 0x10 };
export const DUMP_FLAGS = {
  MPOOL_DUMP_STATS: 1,
  MPOOL_DUMP_BLKHDR: 2,
  MPOOL_DUMP_BUFHDR: 4,
  MPOOL_DUMP_BUFFER: 8,
  MPOOL_DUMP_ALLOCED: 0x10,
  MPOOL_DUMP_FREED: 0x20,
};
export const MPOOL_CHECK_FAST = 1;
export const MPOOL_BUFFER_T = 1;
export const CONFIG_TAG = 0x4d504346;
const DEFAULT_FILL = 0xa5;
const DEFAULT_BLOCK_PAGES = 2;

export const mpool = c.pointer('MPOOL');
export const poolFlags = c.flags(t.dword, POOL_FLAGS);

const handlers = {
  getchunk: c.callback('void *(*)(DWORD len)'),
  putchunk: c.callback('DWORD (*)(void *p)'),
  free_error: c.callback('void (*)(MPOOL pool, void *p)'),
  internal_error: c.callback('void (*)(MPOOL pool, void *p, char *stag, int itag)'),
  alloc_pre: c.callback('DWORD (*)(MPOOL pool, DWORD len)'),
  alloc_post: c.callback('void *(*)(MPOOL pool, void *p, DWORD len)'),
  free_pre: c.callback('void *(*)(MPOOL pool, void *p, DWORD len)'),
  free_post: c.callback('void (*)(MPOOL pool, void *p, DWORD len)'),
  validate_pre: c.callback('DWORD (*)(MPOOL pool)'),
  validate_post: c.callback('BOOLEAN (*)(MPOOL pool, void *p, DWORD len)'),
  check_msg: c.callback('void (*)(MPOOL pool, char *msg)'),
  dump: c.callback('void (*)(MPOOL pool, FILE *f, DWORD dump_flags, DWORD type, void *p, DWORD len)'),
};
export type HandlerName = keyof typeof handlers;

const configFields = { tag: t.dword, flags: poolFlags, fill_char: t.byte, blk_size: t.dword, ...handlers };
export const configType = c.struct('MPOOL_CONFIG', configFields);
export type Config = ValuesOf<typeof configFields>;

function each<Name extends string, Value>(names: readonly Name[], value: Value): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, value])) as Record<Name, Value>;
}

export function defaultConfig(flags = 0, blockPages = 0): Config {
  const none = each(Object.keys(handlers) as HandlerName[], 0);
  return { tag: CONFIG_TAG, flags, fill_char: DEFAULT_FILL, blk_size: blockPages || DEFAULT_BLOCK_PAGES, ...none };
}

const BLOCK_COUNTERS = ['ttl_blk_alloc_ops', 'ttl_blk_free_ops'] as const;
const BUFFER_COUNTERS = [
  ...['ttl_alloc_ops', 'ttl_free_ops', 'ttl_alloc_failures', 'ttl_consolidations_fore', 'ttl_consolidations_back'],
  ...['ttl_realloc_ops', 'ttl_realloc_expand', 'ttl_realloc_contract', 'ttl_realloc_expand_failures'],
  ...['ttl_realloc_contract_failures', 'ttl_realloc_alloc_failures', 'ttl_realloc_alloc_fallback'],
] as const;

/** The statistics that `mpool_stats_reset` clears. */
export type Counters = Record<(typeof BLOCK_COUNTERS | typeof BUFFER_COUNTERS)[number], bigint>;
export const zeroCounters = (): Counters => each([...BLOCK_COUNTERS, ...BUFFER_COUNTERS], 0n);

const statsFields = {
  ...each(['blk_size', 'page_size', 'max_pool_size', 'pages_alloced', 'pages_highwater'], t.dword),
  ...each(BLOCK_COUNTERS, t.qword),
  ...each(['ttl_bytes_alloced', 'alloced_buffers'], t.dword),
  ...each(BUFFER_COUNTERS, t.qword),
};
export const statsType = c.struct('MPOOL_STATS', statsFields);
export type Stats = ValuesOf<typeof statsFields>;

/** Thrown inside a pool call to make it fail. */
export class PoolError extends Error {
  constructor(readonly errno: number) {
    super();
  }
}

const headers = MPOOL_HEADERS;
const configStruct = declareStruct(headers, configType);

export const declarations: Declarations = [
  declareIncludes('mpool.h', [t.BASE_HEADER]),
  declareIncludes('heap.h', headers),
  declareIncludes('rt.h', headers),
  declareConstants(headers, { ...POOL_FLAGS, ...DUMP_FLAGS, MPOOL_CHECK_FAST, MPOOL_BUFFER_T }),
  declareType({ name: 'MPOOL', headers, definition: 'typedef void *MPOOL;' }),
  { ...configStruct, definition: configStruct.definition.replace('struct {', 'struct _mpool_config {') },
  declareStruct(headers, statsType),
];
