import type { Crt } from '../../calls/crt';
import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EEXIST, EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import * as io from '../io/constants';
import { openPath, unusedStream } from './open-stream';
import { file } from './stream-table';
import { nextTemporaryName } from './temporary-names';

const headers = ['stdio.h'];
const MODE = { flags: io._O_CREAT | io._O_EXCL | io._O_RDWR | io._O_BINARY | io._O_TEMPORARY, commits: false };

/** The `FILE *`, or 0 with `errno` set. */
function openTemporary(crt: Crt, shareMode: number): number {
  for (;;) {
    const path = nextTemporaryName(crt, 't');
    if (path === undefined) return crt.fail(EINVAL, 0);
    const stream = unusedStream(crt);
    if (!stream) return 0;
    stream.isTemporary = openPath(stream, path, MODE, shareMode) !== 0;
    if (stream.isTemporary) return stream.address;
    if (crt.errno !== EEXIST) return 0;
  }
}

export const declarations: Declarations = [
  declareFunction({
    name: 'tmpfile',
    headers,
    returns: file,
    params: {},
    body: (crt) => openTemporary(crt, io._SH_DENYNO),
  }),
  declareFunction({
    name: 'tmpfile_s',
    headers,
    returns: errnoT,
    params: { result: c.outRef(file) },
    body(crt, { result }) {
      if (result === 0) return crt.invalidCode('result is null', EINVAL);
      const address = openTemporary(crt, io._SH_DENYRW);
      crt.memory.writePointer(result, address);
      return address === 0 ? crt.errno : 0;
    },
  }),
];
