import { multibyte, narrow, wide, type Chars } from '../../calls/chars';
import { declareGenericText, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { LocaleNames } from '../locale/with-locale';
import { declareVariant } from './family';
import { nextTokenChecked } from './tokenize';

function tokenizer(names: LocaleNames, chars: Chars): Declarations {
  return declareVariant(names, chars, {
    returns: c.string(chars),
    params: { string: c.string(chars), delimiters: c.inString(chars), context: c.ref(c.string(chars)) },
    body: (crt, request, page) => nextTokenChecked(crt, chars, request, page),
  });
}

export const declarations: Declarations = [
  tokenizer(['strtok_s', '_strtok_s_l'], narrow),
  tokenizer(['wcstok_s', '_wcstok_s_l'], wide),
  tokenizer(['_mbstok_s', '_mbstok_s_l'], multibyte),
  declareGenericText('_tcstok_s', { narrow: 'strtok_s', multibyte: '_mbstok_s', wide: 'wcstok_s' }),
  declareGenericText('_tcstok_s_l', { narrow: '_strtok_s_l', multibyte: '_mbstok_s_l', wide: '_wcstok_s_l' }),
];
