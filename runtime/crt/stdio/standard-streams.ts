import { declareConstants, declareFunction, declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { STANDARD_NAMES } from './stream-state';
import { DEFAULT_STREAM_LIMIT, file, stdinOf, streamTable } from './stream-table';

const headers = ['stdio.h', 'wchar.h'];

export const declarations: Declarations = [
  declareConstants(['stdio.h'], { EOF: '(-1)', FILENAME_MAX: 260, FOPEN_MAX: 20, _SYS_OPEN: 20, SYS_OPEN: 20 }),
  declareConstants(['stdio.h'], { _NFILE: DEFAULT_STREAM_LIMIT, _NSTREAM_: DEFAULT_STREAM_LIMIT }),
  declareConstants([...headers, 'wctype.h', 'ctype.h'], { WEOF: '((wint_t)0xFFFF)' }),
  declareFunction({
    name: '__acrt_iob_func',
    headers,
    internal: true,
    returns: file,
    params: { index: c.uint },
    body: (crt, { index }) => (streamTable(crt).all[index] ?? stdinOf(crt)).address,
  }),
  STANDARD_NAMES.map((name, index) =>
    declareMacro({
      name,
      headers,
      definition: `#define ${name} (__acrt_iob_func(${index}))`,
      syntax: `FILE *${name};`,
    }),
  ),
];
