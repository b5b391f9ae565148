import { narrow, wide, type Chars } from '../../calls/chars';
import { declareAlias, declareGenericText, flatten, type Declaration, type Declarations } from '../../calls/declare';

/** The declarations, and then the POSIX name of the first function among them. */
export function withPosixName(posixName: string, declared: Declaration | Declarations): Declarations {
  const original = flatten([declared]).find((entry) => entry.kind === 'function');
  if (!original) throw new Error(`${posixName} is the name of no function.`);
  return [declared, declareAlias(original, posixName)];
}

export type WidthNames = [narrow: string, wide: string, generic?: string, posix?: string];

/** The narrow and wide forms of a function, the `<tchar.h>` name for them, and the POSIX name of the narrow one. */
export function declareWidths(
  [narrowName, wideName, genericName, posixName]: WidthNames,
  declare: (name: string, chars: Chars) => Declaration | Declarations,
): Declarations {
  const narrowForm = declare(narrowName, narrow);
  return [
    posixName ? withPosixName(posixName, narrowForm) : narrowForm,
    declare(wideName, wide),
    genericName ? declareGenericText(genericName, { narrow: narrowName, wide: wideName }) : [],
  ];
}
