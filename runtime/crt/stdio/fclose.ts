import { declareFunction, type Declaration, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { withPosixName } from '../io/variants';
import { close } from './close';
import { locked, unlocked, withLocks, type Access } from './stream-access';
import { EOF, type Stream } from './stream-state';
import { file, streamTable } from './stream-table';
import { status } from './variants';

const headers = ['stdio.h'];

function closer(name: string, access: Access): Declaration {
  return declareFunction({
    name,
    headers,
    returns: status,
    params: { stream: file },
    body: (crt, { stream }) => access<number>(crt, stream, EOF, (target) => (close(target) ? 0 : EOF)),
  });
}

/** A function that closes the chosen streams and counts those that closed without an error. */
function bulkCloser(name: string, posixName: string, isChosen: (stream: Stream) => boolean): Declarations {
  return withPosixName(
    posixName,
    declareFunction({
      name,
      headers,
      returns: c.int,
      params: {},
      body(crt) {
        const chosen = streamTable(crt).open.filter(isChosen);
        return withLocks(crt, chosen, () => chosen.filter(close).length);
      },
    }),
  );
}

export const declarations: Declarations = [
  closer('fclose', locked),
  closer('_fclose_nolock', unlocked),
  bulkCloser('_fcloseall', 'fcloseall', ({ standard }) => !standard),
  bulkCloser('_rmtmp', 'rmtmp', ({ isTemporary }) => isTemporary),
];
