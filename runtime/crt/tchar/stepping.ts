// What the <tchar.h> names for _mbsinc and its kin become when every character is one element.
import { narrow, wide, type Chars } from '../../calls/chars';
import { declareMacro, type Declarations } from '../../calls/declare';

const headers = ['tchar.h'];

type Names = Record<'next' | 'previous' | 'advance' | 'character' | 'count' | 'skip', string>;

function inlineFunctions(chars: Chars, names: Names): Declarations {
  const type = chars.spelling;
  const [text, result] = [`const ${type} *`, `${type} *`];
  const inline = (name: string, returns: string, parameters: string, body: string): Declarations => {
    const prototype = `${returns}${name}(${parameters})`;
    const syntax = `${prototype.replace(/\b_([A-Z])/g, (_, letter: string) => letter.toLowerCase())};`;
    return [declareMacro({ name, headers, definition: `static inline ${prototype} { ${body}; }`, syntax })];
  };
  const skipSet = `_String += ${chars === wide ? 'wcsspn' : 'strspn'}(_String, _Set)`;
  return [
    inline(names.next, result, `${text}_Current`, `return (${result})_Current + 1`),
    inline(
      names.previous,
      result,
      `${text}_Start, ${text}_Current`,
      `return _Start < _Current ? (${result})_Current - 1 : 0`,
    ),
    inline(names.advance, result, `${text}_String, size_t _Count`, `return (${result})_String + _Count`),
    inline(
      names.character,
      'unsigned int ',
      `${text}_String`,
      `return (${chars === wide ? type : 'unsigned char'})*_String`,
    ),
    inline(
      names.count,
      'size_t ',
      `${text}_String, size_t _Count`,
      `return ${chars === wide ? 'wcsnlen' : 'strnlen'}(_String, _Count)`,
    ),
    inline(
      names.skip,
      result,
      `${text}_String, ${text}_Set`,
      `return _String && *(${skipSet}) ? (${result})_String : 0`,
    ),
  ];
}

/** A macro with one meaning under `_MBCS`, and another in both other modes. */
function characterMacro(name: string, parameters: string, multibyte: string, otherwise: string): Declarations {
  const define = (body: string): string => `#define ${name}(${parameters}) ${body}`;
  const definition = `#if defined(_MBCS) && !defined(_UNICODE)\n${define(multibyte)}\n#else\n${define(otherwise)}\n#endif`;
  return [declareMacro({ name, headers, definition })];
}

const bytes = (parameter: string): string => `(unsigned char *)(${parameter})`;

export const declarations: Declarations = [
  inlineFunctions(narrow, {
    next: '_strinc',
    previous: '_strdec',
    advance: '_strninc',
    character: '_strnextc',
    count: '_strncnt',
    skip: '_strspnp',
  }),
  inlineFunctions(wide, {
    next: '_wcsinc',
    previous: '_wcsdec',
    advance: '_wcsninc',
    character: '_wcsnextc',
    count: '_wcsncnt',
    skip: '_wcsspnp',
  }),
  characterMacro('_tclen', 'text', `_mbclen(${bytes('text')})`, '((void)(text), (size_t)1)'),
  characterMacro('_tccpy', 'to, from', `_mbccpy(${bytes('to')}, ${bytes('from')})`, '((void)(*(to) = *(from)))'),
  characterMacro('_tccmp', 'a, b', `_mbsncmp(${bytes('a')}, ${bytes('b')}, 1)`, '((_TUCHAR)*(a) - (_TUCHAR)*(b))'),
];
