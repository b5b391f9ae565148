import { INT_MAX } from '../corecrt/secure-buffer';
import { CRT_ASSERT, report } from '../crtdbg/report';
import { readDescriptor } from '../io/read';
import { writeDescriptor } from '../io/write';
import { refill } from './buffer-read';
import { flush, overflow } from './buffer-write';
import { BUFFER_BYTES, type Stream } from './stream-state';

/** Whole multiples of this many bytes bypass the buffer. */
function blockSizeOf(stream: Stream): number {
  return stream.buffering === 'absent' ? BUFFER_BYTES : stream.capacity;
}

function reportMisuse({ crt }: Stream, message: string): void {
  if (crt.debug) report(crt, CRT_ASSERT, message, { file: 'ucrt' });
}

/** A refused single-character call leaves a negative count, which a block transfer treats as an error. */
function hasSoundCount(stream: Stream): boolean {
  if (stream.available >= 0) return true;
  reportMisuse(stream, 'the stream was switched between reading and writing without a seek or flush');
  return stream.fail(false);
}

function writeIntoBuffer(stream: Stream, source: number, length: number): number {
  if (!hasSoundCount(stream)) return 0;
  if (stream.reading) {
    reportMisuse(stream, 'a write followed a read without a seek between them');
    return 0;
  }
  const count = Math.min(length, stream.available);
  stream.crt.memory.copy(stream.advance(count), source, count);
  return count;
}

/** Gives the number of bytes accepted. */
export function writeBlock(stream: Stream, source: number, length: number): number {
  const { crt, fd } = stream;
  let blockSize = blockSizeOf(stream);
  let done = 0;
  while (done < length) {
    const rest = length - done;
    if (stream.isBuffered && stream.available !== 0) {
      const count = writeIntoBuffer(stream, source + done, rest);
      if (count === 0) break;
      done += count;
    } else if (rest >= blockSize) {
      if (!flush(stream)) break;
      const wanted = rest - (rest % blockSize);
      const written = writeDescriptor(crt, fd, source + done, wanted);
      if (written < wanted) return stream.fail(done + Math.max(written, 0));
      done += wanted;
    } else {
      if (!overflow(stream, crt.memory.u8(source + done), 1)) break;
      done++;
      blockSize = Math.max(stream.capacity, 1);
    }
  }
  return done;
}

/** Gives the number of bytes read, or undefined when the next piece would not fit in `room` bytes. */
export function readBlock(stream: Stream, target: number, length: number, room: number): number | undefined {
  const { crt, fd } = stream;
  let done = 0;
  while (done < length) {
    const rest = length - done;
    const blockSize = blockSizeOf(stream);
    if (stream.buffering !== 'absent' && stream.available !== 0) {
      if (!hasSoundCount(stream)) break;
      const count = Math.min(rest, stream.available);
      if (done + count > room) return undefined;
      crt.memory.copy(target + done, stream.advance(count), count);
      done += count;
    } else if (rest >= blockSize) {
      const wanted = Math.floor(Math.min(rest, INT_MAX) / blockSize) * blockSize;
      if (done + wanted > room) return undefined;
      stream.emptyBuffer();
      const count = readDescriptor(crt, fd, target + done, wanted);
      if (count === 0) stream.atEnd = true;
      if (count <= 0) return count === 0 ? done : stream.fail(done);
      done += count;
    } else {
      if (!refill(stream, 1)) break;
      // One byte is taken before the room is looked at.
      const first = stream.advance(1);
      if (done === room) return undefined;
      crt.memory.copy(target + done++, first, 1);
    }
  }
  return done;
}
