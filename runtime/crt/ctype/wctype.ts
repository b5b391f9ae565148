import { narrow } from '../../calls/chars';
import { declareFunction, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { localeOf } from '../locale/current';
import { declareWithLocale } from '../locale/with-locale';
import { CLASS_MASKS, MASK_CONSTANTS, WIDE_HEADERS } from './classes';
import { wideClasses } from './unicode';

const headers = ['wctype.h'];
const MAPPINGS = { toupper: 1, tolower: 2 };
const maskType = c.flags(c.named('wctype_t', c.ushort), MASK_CONSTANTS);
const mappingType = c.named('wctrans_t', c.ushort);

function lookUp(name: string, returns: typeof c.int, values: Record<string, number>): Declarations {
  const byName = new Map(Object.entries(values));
  return [
    declareFunction({
      name,
      headers,
      returns,
      params: { name: c.inString(narrow) },
      body: (crt, args) => byName.get(narrow.readString(crt.memory, args.name)) ?? 0,
    }),
  ];
}

export const declarations: Declarations = [
  declareType({ name: 'wctrans_t', headers, definition: 'typedef wchar_t wctrans_t;' }),
  lookUp('wctype', maskType, CLASS_MASKS),
  lookUp('wctrans', mappingType, MAPPINGS),
  declareWithLocale({
    names: ['iswctype', '_iswctype_l'],
    headers: WIDE_HEADERS,
    returns: c.int,
    params: { c: c.wint, mask: maskType },
    body: (_crt, { c, mask }) => wideClasses(c) & mask,
  }),
  declareFunction({
    name: 'towctrans',
    headers,
    returns: c.wint,
    params: { c: c.wint, mapping: mappingType },
    body: (crt, { c, mapping }) => localeOf(crt).ctype[mapping === MAPPINGS.toupper ? 'wideToUpper' : 'wideToLower'](c),
  }),
];
