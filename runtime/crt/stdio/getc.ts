import { narrow, type Chars } from '../../calls/chars';
import { declareFunction, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import { declareWidths } from '../io/variants';
import { acceptsChars, readChar, unreadChar } from './characters';
import { locked, unchecked, unlocked, type Access } from './stream-access';
import { EOF } from './stream-state';
import { file, stdinOf } from './stream-table';
import { characterOrEnd, endOf } from './variants';

function getter(access: Access) {
  return (name: string, chars: Chars): FunctionDeclaration =>
    declareFunction({
      name,
      headers: chars.headers('stdio.h'),
      returns: characterOrEnd(chars),
      params: { stream: file },
      body: (crt, { stream }) =>
        access(crt, stream, endOf(chars), (source) => {
          const unit = access !== locked || acceptsChars(source, chars) ? readChar(source, chars) : EOF;
          return unit === EOF ? endOf(chars) : unit;
        }),
    });
}

const getLocked = getter(locked);
const getUnlocked = (name: string, chars: Chars): FunctionDeclaration =>
  getter(chars === narrow ? unlocked : unchecked)(name, chars);

function fromStdin(declare: typeof getLocked) {
  return (name: string, chars: Chars): FunctionDeclaration => {
    const general = declare(name, chars);
    return { ...general, params: {}, body: (crt) => general.body(crt, { stream: stdinOf(crt).address }) };
  };
}

function ungetter(access: Access) {
  return (name: string, chars: Chars): FunctionDeclaration =>
    declareFunction({
      name,
      headers: chars.headers('stdio.h'),
      returns: characterOrEnd(chars),
      params: { character: characterOrEnd(chars), stream: file },
      body: (crt, { character, stream }) =>
        access(crt, stream, endOf(chars), (source) => {
          if (!unreadChar(source, chars, character)) return endOf(chars);
          return chars === narrow ? character & 0xff : character;
        }),
    });
}

export const declarations: Declarations = [
  declareWidths(['fgetc', 'fgetwc', '_fgettc'], getLocked),
  declareWidths(['getc', 'getwc', '_gettc'], getLocked),
  declareWidths(['getchar', 'getwchar', '_gettchar'], fromStdin(getLocked)),
  declareWidths(['_fgetchar', '_fgetwchar', '_fgettchar'], fromStdin(getLocked)),
  fromStdin(getLocked)('fgetchar', narrow),
  declareWidths(['ungetc', 'ungetwc', '_ungettc'], ungetter(locked)),
  declareWidths(['_fgetc_nolock', '_fgetwc_nolock', '_fgettc_nolock'], getUnlocked),
  declareWidths(['_getc_nolock', '_getwc_nolock', '_gettc_nolock'], getUnlocked),
  declareWidths(['_getchar_nolock', '_getwchar_nolock', '_gettchar_nolock'], fromStdin(getUnlocked)),
  declareWidths(['_ungetc_nolock', '_ungetwc_nolock', '_ungettc_nolock'], ungetter(unchecked)),
];
