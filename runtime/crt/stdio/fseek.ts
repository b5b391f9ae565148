import type { CType } from '../../calls/c-type';
import {
  declareConstants,
  declareFunction,
  declareType,
  type Declaration,
  type Declarations,
} from '../../calls/declare';
import * as c from '../../calls/types';
import { INT_MAX } from '../corecrt/secure-buffer';
import { EINVAL } from '../errno/codes';
import { SEEK_CUR, SEEK_END, SEEK_SET, seekOriginType } from '../io/constants';
import { int64 } from '../stdlib/integer-types';
import { rewind, seek } from './seek';
import { locked, unchecked, unlocked, type Access } from './stream-access';
import { file } from './stream-table';
import { tell } from './tell';

const headers = ['stdio.h'];
const ORIGINS = { SEEK_SET, SEEK_CUR, SEEK_END };
const fpos = c.named('fpos_t', c.longLong);

function seeker(name: string, offsetType: CType<number | bigint>, access: Access): Declaration {
  return declareFunction({
    name,
    headers,
    returns: c.int,
    params: { stream: file, offset: offsetType, origin: seekOriginType },
    body: (crt, { stream, offset, origin }) =>
      access<number>(crt, stream, -1, (target) => {
        if (access === locked && !Object.values<number>(ORIGINS).includes(origin)) {
          return crt.invalid('origin is not SEEK_SET, SEEK_CUR or SEEK_END', EINVAL, -1);
        }
        return seek(target, BigInt(offset), origin) ? 0 : -1;
      }),
  });
}

function tellers(name32: string, name64: string, access: Access): Declarations {
  const params = { stream: file };
  return [
    declareFunction({
      name: name32,
      headers,
      returns: c.long,
      params,
      body: (crt, { stream }) =>
        access<number>(crt, stream, -1, (source) => {
          const position = tell(source);
          return position > INT_MAX ? crt.fail(EINVAL, -1) : Number(position);
        }),
    }),
    declareFunction({
      name: name64,
      headers,
      returns: int64,
      params,
      body: (crt, { stream }) => access<bigint>(crt, stream, -1n, tell),
    }),
  ];
}

export const declarations: Declarations = [
  declareConstants(headers, ORIGINS),
  declareType({ name: 'fpos_t', headers, definition: 'typedef long long fpos_t;' }),
  seeker('fseek', c.long, locked),
  seeker('_fseeki64', int64, locked),
  seeker('_fseek_nolock', c.long, unchecked),
  seeker('_fseeki64_nolock', int64, unchecked),
  tellers('ftell', '_ftelli64', locked),
  tellers('_ftell_nolock', '_ftelli64_nolock', unlocked),
  declareFunction({
    name: 'rewind',
    headers,
    returns: c.nothing,
    params: { stream: file },
    body: (crt, { stream }) => locked(crt, stream, undefined, rewind),
  }),
  declareFunction({
    name: 'fgetpos',
    headers,
    returns: c.int,
    params: { stream: file, position: c.outRef(fpos) },
    body: (crt, { stream, position }) =>
      locked<number>(crt, stream, -1, (source) => {
        if (position === 0) return crt.invalid('position is null', EINVAL, -1);
        const value = tell(source);
        crt.memory.set64(position, value);
        return value === -1n ? -1 : 0;
      }),
  }),
  declareFunction({
    name: 'fsetpos',
    headers,
    returns: c.int,
    params: { stream: file, position: c.inRef(fpos) },
    body: (crt, { stream, position }) =>
      locked<number>(crt, stream, -1, (target) => {
        if (position === 0) return crt.invalid('position is null', EINVAL, -1);
        return seek(target, crt.memory.i64(position), SEEK_SET) ? 0 : -1;
      }),
  }),
];
