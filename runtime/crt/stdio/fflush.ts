import type { Crt } from '../../calls/crt';
import { declareFunction, type Declaration, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import { commitDescriptor } from '../io/transfer-functions';
import { withPosixName } from '../io/variants';
import { flush } from './buffer-write';
import { withLock, withLocks } from './stream-access';
import { EOF, type Stream } from './stream-state';
import { file, streamAt, streamTable } from './stream-table';
import { status } from './variants';

const headers = ['stdio.h'];

function needsFlush(stream: Stream): boolean {
  return stream.holdsOutput || stream.commits;
}

function flushAndCommit(stream: Stream): boolean {
  return flush(stream) && (!stream.commits || commitDescriptor(stream.crt, stream.fd) === 0);
}

/** Flushes those of `streams` that need it, and passes on how many failed. */
function flushEach(crt: Crt, streams: Stream[], result: (failures: number) => number): number | Blocking<number> {
  const pending = streams.filter(needsFlush);
  return withLocks(crt, pending, () => result(pending.filter((stream) => !flushAndCommit(stream)).length));
}

function flusher(name: string, locks: boolean): Declaration {
  return declareFunction({
    name,
    headers,
    returns: status,
    params: { stream: file },
    body(crt, args) {
      if (args.stream === 0) {
        const writers = streamTable(crt).open.filter(({ writing }) => writing);
        return flushEach(crt, writers, (failures) => (failures === 0 ? 0 : EOF));
      }
      const stream = streamAt(crt, args.stream);
      const run = (): number => (flushAndCommit(stream) ? 0 : EOF);
      return locks && needsFlush(stream) ? withLock(stream, run) : run();
    },
  });
}

export const declarations: Declarations = [
  flusher('fflush', true),
  flusher('_fflush_nolock', false),
  withPosixName(
    'flushall',
    declareFunction({
      name: '_flushall',
      headers,
      returns: c.int,
      params: {},
      body(crt) {
        const { open } = streamTable(crt);
        return flushEach(crt, open, (failures) => open.length - failures);
      },
    }),
  ),
];
