import type { Crt } from '../../calls/crt';
import {
  declareConstants,
  declareFunction,
  declareIncludes,
  declareMacro,
  type Declarations,
} from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL, ERRNO_VALUES } from './codes';
import { errnoT } from './errno-type';

const headers = ['errno.h', 'stdlib.h', 'stddef.h'];

interface VariableNames {
  name: string;
  /** The function behind the macro, which gives the variable's address. */
  accessor: string;
  getter: string;
  setter: string;
}

function errorVariable(
  { name, accessor, getter, setter }: VariableNames,
  type: typeof c.int,
  address: (crt: Crt) => number,
): Declarations {
  return [
    declareFunction({ name: accessor, headers, internal: true, returns: c.ref(type), params: {}, body: address }),
    declareMacro({
      name,
      headers,
      definition: `#define ${name} (*${accessor}())`,
      syntax: `extern ${type.spelling} ${name};`,
    }),
    declareFunction({
      name: getter,
      headers: ['stdlib.h', 'errno.h'],
      returns: errnoT,
      params: { value: c.outRef(type) },
      body(crt, { value }) {
        if (value === 0) return crt.invalid('value is null', null, EINVAL);
        crt.memory.copy(value, address(crt), 4);
        return 0;
      },
    }),
    declareFunction({
      name: setter,
      headers: ['stdlib.h', 'errno.h'],
      returns: errnoT,
      params: { value: type },
      body(crt, { value }) {
        crt.memory.set32(address(crt), value);
        return 0;
      },
    }),
  ];
}

export const declarations: Declarations = [
  ['string.h', 'memory.h', 'wchar.h'].map((header) => declareIncludes(header, ['errno.h'])),
  declareConstants(['errno.h'], { ...ERRNO_VALUES, EDEADLOCK: 'EDEADLK' }),
  errorVariable(
    { name: 'errno', accessor: '_errno', getter: '_get_errno', setter: '_set_errno' },
    c.oneOf(c.int, ERRNO_VALUES),
    (crt) => crt.errnoAddress,
  ),
  errorVariable(
    { name: '_doserrno', accessor: '__doserrno', getter: '_get_doserrno', setter: '_set_doserrno' },
    c.ulong,
    (crt) => crt.doserrnoAddress,
  ),
];
