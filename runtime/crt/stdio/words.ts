import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { withPosixName } from '../io/variants';
import { readByte } from './buffer-read';
import { writeUnit } from './buffer-write';
import { locked } from './stream-access';
import { EOF } from './stream-state';
import { file } from './stream-table';

const headers = ['stdio.h'];
const BYTE_SHIFTS = [0, 8, 16, 24];

// Both judge success by the stream's indicators, so one left set by an earlier call makes them report failure.
export const declarations: Declarations = [
  withPosixName(
    'getw',
    declareFunction({
      name: '_getw',
      headers,
      returns: c.int,
      params: { stream: file },
      body: (crt, { stream }) =>
        locked<number>(crt, stream, EOF, (source) => {
          const value = BYTE_SHIFTS.reduce((bits, shift) => bits | (readByte(source) << shift), 0);
          return source.atEnd || source.failed ? EOF : value;
        }),
    }),
  ),
  withPosixName(
    'putw',
    declareFunction({
      name: '_putw',
      headers,
      returns: c.int,
      params: { value: c.int, stream: file },
      body: (crt, { value, stream }) =>
        locked<number>(crt, stream, EOF, (target) => {
          for (const shift of BYTE_SHIFTS) writeUnit(target, value >> shift, 1);
          return target.failed ? EOF : value;
        }),
    }),
  ),
];
