import { narrow, type Chars } from '../../calls/chars';
import { declareFunction, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import { declareWidths } from '../io/variants';
import { acceptsChars, writeChar } from './characters';
import { locked, unchecked, type Access } from './stream-access';
import { file, stdoutOf } from './stream-table';
import { characterOrEnd, endOf } from './variants';

function characterType(chars: Chars): typeof c.int {
  return chars === narrow ? c.character(c.int) : c.wchar;
}

function putter(access: Access) {
  return (name: string, chars: Chars): FunctionDeclaration =>
    declareFunction({
      name,
      headers: chars.headers('stdio.h'),
      returns: characterOrEnd(chars),
      params: { character: characterType(chars), stream: file },
      body: (crt, { character, stream }) =>
        access(crt, stream, endOf(chars), (target) => {
          const unit = chars === narrow ? character & 0xff : character;
          const allowed = access !== locked || acceptsChars(target, chars);
          return allowed && writeChar(target, chars, unit) ? unit : endOf(chars);
        }),
    });
}

function toStdout(access: Access) {
  return (name: string, chars: Chars): FunctionDeclaration => {
    const general = putter(access)(name, chars);
    return {
      ...general,
      params: { character: characterType(chars) },
      body: (crt, { character }) => general.body(crt, { character, stream: stdoutOf(crt).address }),
    };
  };
}

export const declarations: Declarations = [
  declareWidths(['fputc', 'fputwc', '_fputtc'], putter(locked)),
  declareWidths(['putc', 'putwc', '_puttc'], putter(locked)),
  declareWidths(['putchar', 'putwchar', '_puttchar'], toStdout(locked)),
  declareWidths(['_fputchar', '_fputwchar', '_fputtchar'], toStdout(locked)),
  toStdout(locked)('fputchar', narrow),
  declareWidths(['_fputc_nolock', '_fputwc_nolock', '_fputtc_nolock'], putter(unchecked)),
  declareWidths(['_putc_nolock', '_putwc_nolock', '_puttc_nolock'], putter(unchecked)),
  declareWidths(['_putchar_nolock', '_putwchar_nolock', '_puttchar_nolock'], toStdout(unchecked)),
];
