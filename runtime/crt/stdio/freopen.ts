import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, type Declaration, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import { EBADF, EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { _SH_DENYNO, _SH_SECURE } from '../io/constants';
import { declareWidths } from '../io/variants';
import { close } from './close';
import { openFile, type OpenArguments } from './open-stream';
import { locked } from './stream-access';
import { file } from './stream-table';

/** Gives the `FILE *`, or 0. A rejected argument leaves the stream open; any later failure leaves it closed. */
function* reopen(
  crt: Crt,
  chars: Chars,
  args: OpenArguments & { stream: number },
  shareMode: number,
): Blocking<number> {
  if (args.path === 0) return crt.fail(EBADF, 0);
  if (args.mode === 0) return crt.invalid('mode is null', EINVAL, 0);
  const outcome = locked<number>(crt, args.stream, 0, (stream) => {
    if (chars.get(crt.memory, args.path) === 0) return crt.fail(EINVAL, 0);
    close(stream);
    return openFile(stream, chars, args, shareMode);
  });
  return typeof outcome === 'number' ? outcome : yield* outcome;
}

function reopener(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: file,
    params: { path: c.inString(chars), mode: c.inString(chars), stream: file },
    body: (crt, args) => reopen(crt, chars, args, _SH_DENYNO),
  });
}

function secureReopener(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: errnoT,
    params: { result: c.outRef(file), path: c.inString(chars), mode: c.inString(chars), stream: file },
    *body(crt, args) {
      if (args.result === 0) return crt.invalidCode('result is null', EINVAL);
      crt.memory.writePointer(args.result, 0);
      const address = yield* reopen(crt, chars, args, _SH_SECURE);
      crt.memory.writePointer(args.result, address);
      return address === 0 ? crt.errno : 0;
    },
  });
}

export const declarations: Declarations = [
  declareWidths(['freopen', '_wfreopen', '_tfreopen'], reopener),
  declareWidths(['freopen_s', '_wfreopen_s', '_tfreopen_s'], secureReopener),
];
