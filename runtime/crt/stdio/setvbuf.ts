import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import { INT_MAX } from '../corecrt/secure-buffer';
import { EINVAL, ENOMEM } from '../errno/codes';
import { flush } from './buffer-write';
import { locked } from './stream-access';
import { file } from './stream-table';

const headers = ['stdio.h'];
const BUFSIZ = 512;
const MODES = { _IOFBF: 0, _IOLBF: 0x40, _IONBF: 4 };

function setBuffering(
  crt: Crt,
  address: number,
  buffer: number,
  mode: number,
  size: number,
): number | Blocking<number> {
  return locked<number>(crt, address, -1, (stream) => {
    if (!Object.values(MODES).includes(mode)) return crt.invalid('mode is not _IOFBF, _IOLBF or _IONBF', EINVAL, -1);
    if (mode !== MODES._IONBF && (size < 2 || size > INT_MAX)) {
      return crt.invalid('size is not between 2 and INT_MAX', EINVAL, -1);
    }
    flush(stream);
    stream.releaseBuffer();
    stream.stoppedAtCtrlZ = false;
    if (mode === MODES._IONBF) {
      stream.useBuffer('off', stream.spare, 2);
      return 0;
    }
    const capacity = size - (size % 2);
    const base = buffer || crt.heap.allocate(capacity, 'runtime');
    if (base === 0) return crt.fail(ENOMEM, -1);
    if (buffer === 0) crt.memory.fill(base, capacity, 0);
    stream.useBuffer(buffer === 0 ? 'runtime' : 'program', base, capacity);
    stream.sizeChosenByProgram = true;
    return 0;
  });
}

export const declarations: Declarations = [
  declareConstants(headers, { BUFSIZ, ...MODES }),
  declareFunction({
    name: 'setvbuf',
    headers,
    returns: c.int,
    params: { stream: file, buffer: c.pointer('char *'), mode: c.oneOf(c.int, MODES), size: c.size },
    body: (crt, { stream, buffer, mode, size }) => setBuffering(crt, stream, buffer, mode, size),
  }),
  declareFunction({
    name: 'setbuf',
    headers,
    returns: c.nothing,
    params: { stream: file, buffer: c.pointer('char *') },
    *body(crt, { stream, buffer }) {
      const result = setBuffering(crt, stream, buffer, buffer === 0 ? MODES._IONBF : MODES._IOFBF, BUFSIZ);
      if (typeof result !== 'number') yield* result;
    },
  }),
];
