import { declareConstants, declareFunction, declareType } from '../../calls/declare';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { castToPointer } from '../../machine/data-model';
import { STANDARD_HANDLES } from '../../windows/standard-handles';
import { EINVAL } from '../errno/codes';
import { CRT_ASSERT, CRT_ERROR, CRT_WARN, MODE_DEBUG, MODE_FILE, MODE_WINDOW, NO_FILE, reporting } from './report';
import { zeroInRelease } from './with-debug-form';

const headers = ['crtdbg.h'];

const REPORT_TYPES = { _CRT_WARN: CRT_WARN, _CRT_ERROR: CRT_ERROR, _CRT_ASSERT: CRT_ASSERT };
const MODES = { _CRTDBG_MODE_FILE: MODE_FILE, _CRTDBG_MODE_DEBUG: MODE_DEBUG, _CRTDBG_MODE_WNDW: MODE_WINDOW };
const QUERY_MODE = -1;
const FILES = {
  _CRTDBG_INVALID_HFILE: NO_FILE,
  _CRTDBG_HFILE_ERROR: castToPointer(-2),
  _CRTDBG_FILE_STDOUT: castToPointer(-4),
  _CRTDBG_FILE_STDERR: castToPointer(-5),
  _CRTDBG_REPORT_FILE: castToPointer(-6),
};
const BAD_TYPE = 'reportType is not _CRT_WARN, _CRT_ERROR or _CRT_ASSERT';

export const reportType = c.oneOf(c.int, REPORT_TYPES);
const mode = c.flags(c.int, MODES);
const file = c.pointer('_HFILE', (_, handle) => Object.entries(FILES).find(([, value]) => value === handle)?.[0]);
const hook = c.callback('_CRT_REPORT_HOOK');

export const declarations: Declarations = [
  declareConstants(headers, { ...REPORT_TYPES, _CRT_ERRCNT: 3, ...MODES, _CRTDBG_REPORT_MODE: QUERY_MODE }),
  declareConstants(
    headers,
    Object.fromEntries(Object.entries(FILES).map(([name, value]) => [name, `((_HFILE)${value | 0})`])),
  ),
  declareType({ name: '_HFILE', headers, definition: 'typedef void *_HFILE;' }),
  declareType({
    name: '_CRT_REPORT_HOOK',
    headers,
    definition: 'typedef int (*_CRT_REPORT_HOOK)(int reportType, char *message, int *result);',
  }),
  [
    declareFunction({
      name: '_CrtSetReportMode',
      headers,
      returns: mode,
      params: { reportType, mode },
      body(crt, args) {
        const destination = reporting(crt).destinations[args.reportType];
        if (!destination) return crt.invalid(BAD_TYPE, EINVAL, -1);
        const previous = destination.mode;
        if (args.mode === QUERY_MODE) return previous;
        if (args.mode & ~(MODE_FILE | MODE_DEBUG | MODE_WINDOW))
          return crt.invalid('mode has an unknown bit', EINVAL, -1);
        destination.mode = args.mode;
        return previous;
      },
    }),
    declareFunction({
      name: '_CrtSetReportFile',
      headers,
      returns: file,
      params: { reportType, file },
      body(crt, args) {
        const destination = reporting(crt).destinations[args.reportType];
        if (!destination) return crt.invalid(BAD_TYPE, EINVAL, FILES._CRTDBG_HFILE_ERROR);
        const previous = destination.file;
        if (args.file === FILES._CRTDBG_FILE_STDOUT) destination.file = STANDARD_HANDLES.stdout;
        else if (args.file === FILES._CRTDBG_FILE_STDERR) destination.file = STANDARD_HANDLES.stderr;
        else if (args.file !== FILES._CRTDBG_REPORT_FILE) destination.file = args.file;
        return previous;
      },
    }),
    declareFunction({
      name: '_CrtSetReportHook',
      headers,
      returns: hook,
      params: { hook },
      body(crt, args) {
        const previous = reporting(crt).hook;
        reporting(crt).hook = args.hook;
        return previous;
      },
    }),
    declareFunction({
      name: '_CrtGetReportHook',
      headers,
      returns: hook,
      params: {},
      body: (crt) => reporting(crt).hook,
    }),
  ].map(zeroInRelease),
];
