import { EBADF } from '../errno/codes';
import { SEEK_END } from '../io/constants';
import { seekDescriptor } from '../io/seek';
import { writeDescriptor } from '../io/write';
import { descriptorOf, diskHandleOf } from './descriptor';
import type { Stream } from './stream-state';

/** Writes out what is waiting in the buffer. False on an error, and the bytes are then lost. */
export function flush(stream: Stream): boolean {
  if (!stream.holdsOutput) return true;
  const waiting = stream.used;
  stream.emptyBuffer();
  if (waiting <= 0) return true;
  if (writeDescriptor(stream.crt, stream.fd, stream.base, waiting) !== waiting) return stream.fail(false);
  if (stream.update) stream.writing = false;
  return true;
}

/** stderr, and stdout on a device, keep no buffer between calls. */
export function isBufferedPerCall(stream: Stream): boolean {
  return stream.standard === 'stderr' || (stream.standard === 'stdout' && descriptorOf(stream)?.isDevice === true);
}

function store({ crt }: Stream, address: number, unit: number, size: 1 | 2): void {
  (size === 1 ? crt.memory.set8 : crt.memory.set16)(address, unit);
}

/** The one case in which a write may follow a read without a seek. */
function hasReadWholeFile(stream: Stream): boolean {
  if (stream.atEnd) return true;
  if (stream.isBuffered && stream.used === 0) return false;
  const handle = diskHandleOf(stream);
  return handle !== undefined && handle.position === BigInt(handle.file.size);
}

/** Writes one unit when the buffer has no room for it. */
export function overflow(stream: Stream, unit: number, size: 1 | 2): boolean {
  const { crt, fd } = stream;
  if (!stream.writing && !stream.update) return stream.fail(crt.fail(EBADF, false));
  stream.available = 0;
  if (stream.reading) {
    if (!hasReadWholeFile(stream)) return stream.fail(false);
    stream.emptyBuffer();
    stream.reading = false;
  }
  stream.writing = true;
  stream.atEnd = false;
  if (!isBufferedPerCall(stream)) stream.ensureBuffer();
  if (!stream.isBuffered) {
    store(stream, stream.spare, unit, size);
    return writeDescriptor(crt, fd, stream.spare, size) === size || stream.fail(false);
  }
  const waiting = stream.used;
  const written = waiting > 0 ? writeDescriptor(crt, fd, stream.base, waiting) : 0;
  // So that ftell counts the buffered bytes from where they will go.
  if (waiting === 0 && descriptorOf(stream)?.append) seekDescriptor(crt, fd, 0n, SEEK_END);
  stream.cursor = stream.base;
  stream.available = stream.capacity;
  store(stream, stream.advance(size), unit, size);
  return written === waiting || stream.fail(false);
}

/** Puts up to `count` copies of a byte into the room that the buffer has, and gives their number. */
export function fillBuffer(stream: Stream, byte: number, count: number): number {
  const fitting = Math.max(Math.min(count, stream.available), 0);
  stream.crt.memory.fill(stream.advance(fitting), fitting, byte);
  return fitting;
}

/** Writes a byte or a 16-bit unit as it is. */
export function writeUnit(stream: Stream, unit: number, size: 1 | 2): boolean {
  if (stream.available >= size) {
    store(stream, stream.advance(size), unit, size);
    return true;
  }
  stream.available -= size;
  return overflow(stream, unit, size);
}
