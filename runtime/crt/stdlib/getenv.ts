import { narrow, wide, type Chars } from '../../calls/chars';
import {
  declareConstants,
  declareFunction,
  declareGenericText,
  declareMacro,
  type Declarations,
} from '../../calls/declare';
import * as c from '../../calls/types';
import { fillUnused } from '../corecrt/secure-buffer';
import { EINVAL, ENOMEM, ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { allocate } from '../malloc/malloc';
import { environmentTable, MAX_ENV, readVariable } from './environment';

function readers(chars: Chars, names: { get: string; copy: string; duplicate: string }): Declarations {
  const headers = chars.headers('stdlib.h');
  return [
    declareFunction({
      name: names.get,
      headers,
      returns: c.string(chars),
      params: { name: c.inString(chars) },
      body(crt, args) {
        if (args.name === 0) return crt.invalid('name is null', EINVAL, 0);
        const name = chars.readString(crt.memory, args.name, MAX_ENV);
        if (name.length === MAX_ENV) return crt.invalid('name has _MAX_ENV characters or more', EINVAL, 0);
        return environmentTable(crt, chars).find(name);
      },
    }),
    declareFunction({
      name: names.copy,
      headers,
      arrayOverload: 'buffer',
      returns: errnoT,
      params: { required: c.outRef(c.size), buffer: c.outString(chars, 'size'), size: c.size, name: c.inString(chars) },
      body(crt, { required, buffer, size, name }) {
        const { memory } = crt;
        if (required === 0) return crt.invalidCode('required is null', EINVAL);
        memory.writeSize(required, 0);
        if (buffer === 0 && size > 0) return crt.invalidCode('buffer is null and size is not 0', EINVAL);
        if (buffer !== 0 && size === 0) return crt.invalidCode('size is 0 and buffer is not null', EINVAL);
        if (buffer !== 0) chars.set(memory, buffer, 0, 0);
        const value = name === 0 ? undefined : readVariable(crt, chars.readString(memory, name), chars);
        if (value === undefined) return 0;
        memory.writeSize(required, value.length + 1);
        if (size === 0) return 0;
        if (value.length >= size) return ERANGE;
        chars.writeString(memory, buffer, value);
        fillUnused(crt, chars, buffer, size, value.length + 1);
        return 0;
      },
    }),
    declareFunction({
      name: names.duplicate,
      headers,
      returns: errnoT,
      params: { value: c.outRef(c.string(chars)), size: c.outRef(c.size), name: c.inString(chars) },
      body(crt, { value, size, name }) {
        const { memory } = crt;
        if (value === 0) return crt.invalidCode('value is null', EINVAL);
        memory.writePointer(value, 0);
        if (size !== 0) memory.writeSize(size, 0);
        if (name === 0) return crt.invalidCode('name is null', EINVAL);
        const text = readVariable(crt, chars.readString(memory, name), chars);
        if (text === undefined) return 0;
        const copy = allocate(crt, (text.length + 1) * chars.size);
        if (copy === 0) return ENOMEM;
        chars.writeString(memory, copy, text);
        memory.writePointer(value, copy);
        if (size !== 0) memory.writeSize(size, text.length + 1);
        return 0;
      },
    }),
  ];
}

function tableVariable(chars: Chars, name: string, accessor: string): Declarations {
  const headers = ['stdlib.h'];
  return [
    declareFunction({
      name: accessor,
      headers,
      internal: true,
      returns: c.pointer(`${chars.spelling} ***`),
      params: {},
      body: (crt) => environmentTable(crt, chars).variable,
    }),
    declareMacro({
      name,
      headers,
      definition: `#define ${name} (*${accessor}())`,
      syntax: `extern ${chars.spelling} **${name};`,
    }),
  ];
}

export const declarations: Declarations = [
  declareConstants(['stdlib.h'], { _MAX_ENV: MAX_ENV }),
  readers(narrow, { get: 'getenv', copy: 'getenv_s', duplicate: '_dupenv_s' }),
  readers(wide, { get: '_wgetenv', copy: '_wgetenv_s', duplicate: '_wdupenv_s' }),
  tableVariable(narrow, '_environ', '__p__environ'),
  tableVariable(wide, '_wenviron', '__p__wenviron'),
  declareMacro({ name: 'environ', headers: ['stdlib.h'], definition: '#define environ _environ' }),
  declareGenericText('_tgetenv', { narrow: 'getenv', wide: '_wgetenv' }),
  declareGenericText('_tgetenv_s', { narrow: 'getenv_s', wide: '_wgetenv_s' }),
  declareGenericText('_tdupenv_s', { narrow: '_dupenv_s', wide: '_wdupenv_s' }),
  declareGenericText('_tenviron', { narrow: '_environ', wide: '_wenviron' }),
];
