import { declareFunction, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { globalHandler, threadHandler } from '../corecrt/invalid-parameter';

const headers = ['stdlib.h'];
const handlerType = c.callback('_invalid_parameter_handler');

function accessors(setter: string, getter: string, slot: typeof globalHandler): Declarations {
  return [
    declareFunction({
      name: setter,
      headers,
      returns: handlerType,
      params: { handler: handlerType },
      body(crt, { handler }) {
        const previous = slot(crt).pointer;
        slot(crt).pointer = handler;
        return previous;
      },
    }),
    declareFunction({
      name: getter,
      headers,
      returns: handlerType,
      params: {},
      body: (crt) => slot(crt).pointer,
    }),
  ];
}

export const declarations: Declarations = [
  declareType({
    name: '_invalid_parameter_handler',
    headers,
    definition: `typedef void (*_invalid_parameter_handler)(
    const wchar_t *expression, const wchar_t *function,
    const wchar_t *file, unsigned int line, uintptr_t reserved);`,
  }),
  accessors('_set_invalid_parameter_handler', '_get_invalid_parameter_handler', globalHandler),
  accessors(
    '_set_thread_local_invalid_parameter_handler',
    '_get_thread_local_invalid_parameter_handler',
    threadHandler,
  ),
];
