import { store } from '../../calls/c-type';
import { narrow } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../../crt/errno/codes';
import { _O_CREAT, _O_TRUNC, _O_WRONLY, _SH_DENYNO } from '../../crt/io/constants';
import { readPath } from '../../crt/io/path-text';
import { close } from '../../crt/stdio/close';
import { openPath, unusedStream } from '../../crt/stdio/open-stream';
import { stdoutOf, withCallBuffer, writeText, type Stream } from '../../crt/stdio/stream';
import { hex32 } from '../../machine/faults';
import * as t from '../kernel/types';
import type { Range } from '../memory/free-ranges';
import type { Pool } from './pool';
import { declarePoolAction } from './pool-call';
import { DUMP_FLAGS, MPOOL_BUFFER_T, MPOOL_CHECK_FAST, PoolError, statsType, zeroCounters } from './types';

const BYTES_PER_LINE = 16;
const FOR_WRITING = { flags: _O_WRONLY | _O_CREAT | _O_TRUNC, commits: false };

const inOrder = (ranges: Iterable<Range>): Range[] => [...ranges].sort((a, b) => a.start - b.start);

function check(pool: Pool, isFast: boolean): void {
  const { arena } = pool;
  const damaged = (kind: string, ranges: Iterable<Range>): string[] =>
    inOrder(ranges)
      .filter((range) => !arena.isIntact(range))
      .map(({ start }) => `${pool.name}: the header of the ${kind} at ${hex32(start)} is overwritten`);
  const messages = [...damaged('block', arena.chunks), ...(isFast ? [] : damaged('buffer', arena.buffers.values()))];
  for (const message of messages) pool.notify('check_msg', message);
  if (messages.length > 0) throw new PoolError(EINVAL);
}

function openDumpFile(crt: Crt, fname: number): Stream | undefined {
  const path = fname === 0 ? undefined : readPath(crt, narrow, fname);
  const stream = path ? unusedStream(crt) : undefined;
  return path && stream && openPath(stream, path, FOR_WRITING, _SH_DENYNO) !== 0 ? stream : undefined;
}

function dump(crt: Crt, pool: Pool, flags: number, file: Stream | undefined): void {
  const stream = file ?? stdoutOf(crt);
  const print = (line: string): void => void withCallBuffer(stream, () => writeText(stream, narrow, `${line}\n`));
  const wants = (flag: keyof typeof DUMP_FLAGS): boolean => (flags & DUMP_FLAGS[flag]) !== 0;
  const heading = (kind: string, { start, size }: Range): void => print(`${kind} at ${hex32(start)}, ${size} bytes`);

  function contents({ start, size }: Range): void {
    if (pool.notify('dump', file?.address ?? 0, flags, MPOOL_BUFFER_T, start, size) !== undefined) return;
    for (let line = start; line < start + size; line += BYTES_PER_LINE) {
      const bytes = Array.from(crt.memory.bytes(line, BYTES_PER_LINE), (byte) => byte.toString(16).padStart(2, '0'));
      print(`  ${bytes.join(' ').toUpperCase()}`);
    }
  }

  function list(kind: string, ranges: Iterable<Range>): void {
    const sorted = inOrder(ranges);
    print(`${kind} buffers: ${sorted.length}`);
    for (const range of sorted) {
      if (wants('MPOOL_DUMP_BUFHDR')) heading('buffer', range);
      if (wants('MPOOL_DUMP_BUFFER')) contents(range);
    }
  }

  print(`pool ${pool.name}`);
  if (wants('MPOOL_DUMP_STATS')) for (const [name, value] of Object.entries(pool.stats)) print(`${name} ${value}`);
  if (wants('MPOOL_DUMP_BLKHDR')) for (const { given } of pool.arena.chunks) heading('block', given);
  if (wants('MPOOL_DUMP_ALLOCED')) list('allocated', pool.arena.buffers.values());
  if (wants('MPOOL_DUMP_FREED')) list('free', pool.arena.free.holes);
}

export const declarations: Declarations = [
  declarePoolAction({
    name: 'mpool_stats',
    whenDeleted: EINVAL,
    params: { stats: c.outRef(statsType) },
    body(pool, { stats }, { memory }) {
      if (stats === 0) throw new PoolError(EINVAL);
      store(memory, statsType, stats, pool.stats);
    },
  }),
  declarePoolAction({
    name: 'mpool_stats_reset',
    whenDeleted: EINVAL,
    params: {},
    body(pool) {
      pool.counters = zeroCounters();
    },
  }),
  declarePoolAction({
    name: 'mpool_check',
    params: { flags: c.flags(t.dword, { MPOOL_CHECK_FAST }) },
    body: (pool, { flags }) => check(pool, (flags & MPOOL_CHECK_FAST) !== 0),
  }),
  declarePoolAction({
    name: 'mpool_dump',
    params: { flags: c.flags(t.dword, DUMP_FLAGS), fname: c.inString(narrow) },
    body(pool, { flags, fname }, { crt }) {
      const file = openDumpFile(crt, fname);
      try {
        dump(crt, pool, flags, file);
      } finally {
        if (file) close(file);
      }
    },
  }),
];
