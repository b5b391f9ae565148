import { declareGenericText, declareIncludes, declareMacro, declareType, type Declarations } from '../../calls/declare';

const headers = ['tchar.h'];

/** A typedef that follows the mode: by default, with `_MBCS`, and with `_UNICODE`. */
function textType(name: string, narrow: string, multibyte: string, wide: string): Declarations {
  const typedef = (type: string): string => `typedef ${type} ${name};`;
  const middle = multibyte === narrow ? [] : ['#elif defined(_MBCS)', typedef(multibyte)];
  const lines = ['#if defined(_UNICODE)', typedef(wide), ...middle, '#else', typedef(narrow), '#endif'];
  return [declareType({ name, headers, definition: lines.join('\n') })];
}

export const declarations: Declarations = [
  declareIncludes('tchar.h', ['string.h', 'wchar.h', 'mbstring.h']),
  textType('_TCHAR', 'char', 'char', 'wchar_t'),
  textType('_TSCHAR', 'signed char', 'signed char', 'wchar_t'),
  textType('_TUCHAR', 'unsigned char', 'unsigned char', 'wchar_t'),
  textType('_TXCHAR', 'char', 'unsigned char', 'wchar_t'),
  textType('_TINT', 'int', 'unsigned int', 'wint_t'),
  declareType({
    name: 'TCHAR',
    headers,
    definition: '#ifndef _TCHAR_DEFINED\n#define _TCHAR_DEFINED\ntypedef _TCHAR TCHAR;\n#endif',
  }),
  declareType({ name: 'PTCHAR', headers, definition: 'typedef _TCHAR *PTCHAR;' }),
  declareType({ name: 'TBYTE', headers, definition: 'typedef _TUCHAR TBYTE;' }),
  declareType({ name: 'PTBYTE', headers, definition: 'typedef _TUCHAR *PTBYTE;' }),
  declareMacro({
    name: '__T',
    headers,
    definition: '#ifdef _UNICODE\n#define __T(text) L##text\n#else\n#define __T(text) text\n#endif',
  }),
  // The extra step expands a macro argument, as in _T(__FILE__), before the L is pasted on.
  declareMacro({ name: '_T', headers, definition: '#define _T(text) __T(text)' }),
  declareMacro({ name: '_TEXT', headers, definition: '#define _TEXT(text) __T(text)' }),
  declareGenericText('_TEOF', { narrow: 'EOF', wide: 'WEOF' }),
  declareGenericText('_tmain', { narrow: 'main', wide: 'wmain' }),
];
