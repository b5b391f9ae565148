// What _CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES does: in C++, a classic function that is given an array calls its _s form.
import { declarator } from '../../calls/c-type';
import type { FunctionDeclaration } from '../../calls/declare';
import type { Library } from '../../calls/library';

const SWITCH = '_CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES';

const OVERLOADED = [
  /^(str|wcs|_mbs)(cpy|cat)(_l)?$/,
  /^_(str|wcs|mbs)(lwr|upr)(_l)?$/,
  /^_((str|wcs)set|mbsset(_l)?)$/,
  /^_(i|l|ul)to[aw]$/,
  /^_w?(strdate|strtime|makepath|mktemp|searchenv)$/,
  /^(tmpnam|_wtmpnam|wcrtomb|v?sprintf|_v?swprintf)$/,
];

/** These take a count, and need the `_COUNT` switch too. */
const OVERLOADED_WITH_COUNT = [
  /^((str|wcs)n(cpy|cat)|_(str|wcs)nset)$/,
  /^_mbsnb?(cpy|cat|set)(_l)?$/,
  /^(mbstowcs|wcstombs|_mbstowcs_l|_wcstombs_l|mbsrtowcs|wcsrtombs|_v?snw?printf)$/,
];

/** Converts from a pointer. An array binds better to the template, which it would not if the rival took a pointer. */
export const POINTER_PARAMETER = `template <class _Char> struct __runref_pointer {
    _Char *_Value;
    __runref_pointer(_Char *_Pointer) : _Value(_Pointer) {}
};`;

export interface StandardNameOverloads {
  /** The preprocessor condition under which they take the function's place. */
  condition: string;
  /** The name under which the header must then declare the function itself. */
  classicName: string;
  text: string;
}

function conditionFor(name: string): string | undefined {
  const condition = `defined __cplusplus && ${SWITCH}`;
  if (OVERLOADED.some((pattern) => pattern.test(name))) return condition;
  return OVERLOADED_WITH_COUNT.some((pattern) => pattern.test(name)) ? `${condition} && ${SWITCH}_COUNT` : undefined;
}

function secureName(name: string): string {
  return name.replace(/^_(?=v?swprintf$)/, '').replace(/(_l)?$/, '_s$1');
}

/** Turns the secure function's result into the classic one's. */
function secureBody(classic: FunctionDeclaration, secure: FunctionDeclaration, args: string[], array: string): string {
  const call = (...first: string[]): string => `${secure.name}(${[...first, ...args].join(', ')})`;
  if (classic.returns.shape.kind === 'void') return `${call()};`;
  if (classic.returns.spelling === 'int') return `return ${call()};`;
  if (classic.returns.spelling !== 'size_t') return `return ${call()} == 0 ? ${array} : 0;`;
  return `size_t _Stored = 0; ${call('&_Stored')}; return _Stored ? _Stored - 1 : 0;`;
}

export function standardNameOverloads(
  classic: FunctionDeclaration,
  { functions }: Library,
  rename: (parameter: string) => string,
): StandardNameOverloads | undefined {
  const condition = conditionFor(classic.name);
  const secure = functions.get(secureName(classic.name));
  if (!condition || !secure) return undefined;
  const entries = Object.entries(classic.params);
  const [name, { spelling } = classic.returns] =
    entries.find(([, type]) => /^(unsigned char|char|wchar_t) \*$/.test(type.spelling)) ?? [];
  if (name === undefined) throw new Error(`${classic.name} has no buffer to overload.`);
  const [buffer, element] = [rename(name), spelling.replace(' *', '')];
  const pack = entries.some(([, type]) => type.shape.kind === 'variadic') ? ['class... _Types'] : [];

  const args = (...replacement: string[]): string[] =>
    entries.flatMap(([key, type]) => {
      if (key === name) return replacement;
      return type.shape.kind === 'variadic' ? '_Rest...' : rename(key);
    });
  const overload = (templateParameters: string[], bufferParameter: string, body: string): string => {
    const parameters = entries.map(([key, type]) => {
      if (key === name) return bufferParameter;
      return type.shape.kind === 'variadic' ? '_Types... _Rest' : declarator(type, rename(key));
    });
    const prefix = templateParameters.length > 0 ? `template <${templateParameters.join(', ')}> ` : '';
    return `${prefix}inline ${declarator(classic.returns, `${classic.name}(${parameters.join(', ')})`)} { ${body} }`;
  };

  const classicName = `__runref_classic_${classic.name}`;
  const text = [
    overload(
      pack,
      `__runref_pointer<${element}> ${buffer}`,
      `return ${classicName}(${args(`${buffer}._Value`).join(', ')});`,
    ),
    overload(
      ['size_t _Elements', ...pack],
      `${element} (&${buffer})[_Elements]`,
      secureBody(classic, secure, args(`+${buffer}`, '_Elements'), buffer),
    ),
  ].join('\n');
  return { condition, classicName, text };
}
