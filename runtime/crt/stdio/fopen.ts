import { narrow, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, type Declaration, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { _SH_DENYNO, _SH_SECURE, shareModeType } from '../io/constants';
import { requireDescriptor } from '../io/descriptors';
import { declareWidths } from '../io/variants';
import { readMode } from './open-mode';
import { attach, openFile, unusedStream, type OpenArguments } from './open-stream';
import { file } from './stream-table';

function open(crt: Crt, chars: Chars, args: OpenArguments, shareMode: number): number {
  if (args.path === 0) return crt.invalid('path is null', EINVAL, 0);
  if (args.mode === 0) return crt.invalid('mode is null', EINVAL, 0);
  if (chars.get(crt.memory, args.mode) === 0) return crt.invalid('mode is empty', EINVAL, 0);
  if (chars.get(crt.memory, args.path) === 0) return crt.fail(EINVAL, 0);
  const stream = unusedStream(crt);
  return stream ? openFile(stream, chars, args, shareMode) : 0;
}

function opener(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: file,
    params: { path: c.inString(chars), mode: c.inString(chars) },
    body: (crt, args) => open(crt, chars, args, _SH_DENYNO),
  });
}

function sharingOpener(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: file,
    params: { path: c.inString(chars), mode: c.inString(chars), share: shareModeType },
    body: (crt, args) => open(crt, chars, args, args.share),
  });
}

function secureOpener(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: errnoT,
    params: { result: c.outRef(file), path: c.inString(chars), mode: c.inString(chars) },
    body(crt, args) {
      if (args.result === 0) return crt.invalidCode('result is null', EINVAL);
      const address = open(crt, chars, args, _SH_SECURE);
      crt.memory.writePointer(args.result, address);
      return address === 0 ? crt.errno : 0;
    },
  });
}

function descriptorOpener(name: string, chars: Chars): FunctionDeclaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: file,
    params: { fd: c.int, mode: c.inString(chars) },
    body(crt, args) {
      if (args.mode === 0) return crt.invalid('mode is null', EINVAL, 0);
      const descriptor = requireDescriptor(crt, args.fd, { clearsDoserrno: false });
      const mode = descriptor && readMode(crt, chars, args.mode);
      const stream = mode && unusedStream(crt);
      return stream ? attach(stream, args.fd, descriptor.path, mode) : 0;
    },
  });
}

export const declarations: Declarations = [
  declareWidths(['fopen', '_wfopen', '_tfopen'], opener),
  declareWidths(['fopen_s', '_wfopen_s', '_tfopen_s'], secureOpener),
  declareWidths(['_fsopen', '_wfsopen', '_tfsopen'], sharingOpener),
  declareWidths(['_fdopen', '_wfdopen', '_tfdopen'], descriptorOpener),
  descriptorOpener('fdopen', narrow),
];
