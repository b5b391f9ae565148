import { declareMacro, type TextDeclaration } from '../../calls/declare';

export const RTPP_HEADER = 'rtpp.h';

export interface ClassSpec {
  /** The class as TenAsys documents it. It is both the page's Syntax block and the real declaration. */
  syntax: string;
  /** Protected members that are Runref's own, and so stay out of the Syntax block. */
  plumbing?: string;
  /** The member functions, all inline. */
  members: string;
}

/** A destructor must detach before the class's own members go, and while its `DeleteRtObject` is still in force. */
function derivedMembers(name: string, base: string): string {
  return `public:\n    using ${base}::operator=;\n    ~${name}() { CIObject::Detach(); }\n`;
}

export function declareClass({ syntax, plumbing = '', members }: ClassSpec): TextDeclaration {
  const [, name, base] = /^class (\w+)(?: : public (\w+))? \{\n.*\n\};$/s.exec(syntax) ?? [];
  if (!name) throw new Error(`This is not a class declaration: ${syntax}`);
  // Standard C++ does not convert a string literal to char *.
  const documented = syntax.slice(0, -'};'.length).replaceAll('char *psz', 'const char *psz');
  const declaration = `${documented}${base ? derivedMembers(name, base) : ''}protected:${plumbing}\n};`;
  const definition = `#ifdef __cplusplus\nextern "C++" {\n${declaration}\n${members}\n}\n#endif`;
  return declareMacro({ name, headers: [RTPP_HEADER], syntax, definition });
}
