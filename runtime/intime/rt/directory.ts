import type { Declarations } from '../../calls/declare';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareHandleCall, lpstr, readText } from './call-forms';
import { processAt } from './process';

export const declarations: Declarations = [
  declareBooleanCall({
    name: 'CatalogRtHandle',
    params: { hProcess: t.rtHandle, hObject: t.rtHandle, lpszName: lpstr },
    body: (kernel, { hProcess, hObject, lpszName }) =>
      processAt(kernel, hProcess).directory.catalog(readText(kernel, lpszName), hObject),
  }),
  declareHandleCall({
    name: 'LookupRtHandle',
    params: { hProcess: t.rtHandle, lpszName: lpstr, dwMilliseconds: t.timeout },
    body(kernel, { hProcess, lpszName, dwMilliseconds }) {
      const { directory } = processAt(kernel, hProcess);
      return directory.lookup(readText(kernel, lpszName), highLevelDeadline(kernel.now, dwMilliseconds));
    },
  }),
  declareBooleanCall({
    name: 'UncatalogRtHandle',
    params: { hProcess: t.rtHandle, lpszName: lpstr },
    body: (kernel, { hProcess, lpszName }) =>
      processAt(kernel, hProcess).directory.uncatalog(readText(kernel, lpszName)),
  }),
];
