import type { CType } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, declareMacro, declareType, type Declarations } from '../../calls/declare';
import { processState } from '../../calls/state';
import * as c from '../../calls/types';
import { debugFillThreshold } from '../corecrt/secure-buffer';
import { EINVAL } from '../errno/codes';
import { terminators } from '../stdlib/exit';
import { DEBUG_FLAGS, debugHeap, hasFlag } from './debug-blocks';
import { HOOK_ACTIONS } from './debug-heap';
import { dumpLeaks } from './heap-dump';
import { zeroInRelease } from './with-debug-form';

const headers = ['crtdbg.h'];
const REPORT_FLAG = -1;
const KNOWN_FLAGS = Object.values(DEBUG_FLAGS).reduce((all, flag) => all | flag);
const CHECK_PERIODS = {
  _CRTDBG_CHECK_EVERY_16_DF: 16 << 16,
  _CRTDBG_CHECK_EVERY_128_DF: 128 << 16,
  _CRTDBG_CHECK_EVERY_1024_DF: 1024 << 16,
};
const flagsType = c.flags(c.int, { _CRTDBG_REPORT_FLAG: REPORT_FLAG, ...DEBUG_FLAGS, ...CHECK_PERIODS });

/** A program that can reach the flags may ask for the leak report, which is the very last thing at exit. */
const flagsAddress = processState((crt) => {
  terminators(crt).unshift(() => {
    debugHeap(crt).dumpClient = 0;
    if (hasFlag(crt, '_CRTDBG_LEAK_CHECK_DF')) dumpLeaks(crt);
  });
  return debugHeap(crt).flagsAddress;
});

function setFlags(crt: Crt, flags: number): number {
  const previous = crt.memory.i32(flagsAddress(crt));
  if (flags === REPORT_FLAG) return previous;
  if (flags & 0xffff & ~KNOWN_FLAGS) return crt.invalid('flags has an unknown bit', EINVAL, previous);
  const period = flags & DEBUG_FLAGS._CRTDBG_CHECK_ALWAYS_DF ? 1 : flags >>> 16;
  Object.assign(debugHeap(crt).automaticCheck, { period, counter: 0 });
  crt.memory.set32(flagsAddress(crt), flags);
  return previous;
}

/** The setter returns the previous value. */
function declareSetting<Key extends string>(
  [getter, setter]: [string, string],
  type: CType<number>,
  holder: (crt: Crt) => Record<NoInfer<Key>, number>,
  key: Key,
): Declarations {
  return [
    declareFunction({ name: getter, headers, returns: type, params: {}, body: (crt) => holder(crt)[key] }),
    declareFunction({
      name: setter,
      headers,
      returns: type,
      params: { value: type },
      body(crt, { value }) {
        const previous = holder(crt)[key];
        holder(crt)[key] = value;
        return previous;
      },
    }),
  ].map(zeroInRelease);
}

function declareVariable(
  name: string,
  accessor: string,
  type: CType<number>,
  address: (crt: Crt) => number,
): Declarations {
  return [
    declareFunction({ name: accessor, headers, internal: true, returns: c.ref(type), params: {}, body: address }),
    declareMacro({
      name,
      headers,
      definition: `#ifdef _DEBUG\n#define ${name} (*${accessor}())\n#endif`,
      syntax: `extern ${type.spelling} ${name};`,
    }),
  ];
}

export const declarations: Declarations = [
  declareConstants(headers, { ...DEBUG_FLAGS, ...CHECK_PERIODS, ...HOOK_ACTIONS }),
  declareConstants(headers, { _CRTDBG_REPORT_FLAG: REPORT_FLAG, _CRTDBG_CHECK_DEFAULT_DF: 0, _CRTDBG_RESERVED_DF: 8 }),
  declareType({
    name: '_CRT_ALLOC_HOOK',
    headers,
    definition:
      'typedef int (*_CRT_ALLOC_HOOK)(int action, void *block, size_t size, int blockType,\n    long request, const unsigned char *fileName, int line);',
  }),
  declareType({
    name: '_CRT_DUMP_CLIENT',
    headers,
    definition: 'typedef void (*_CRT_DUMP_CLIENT)(void *block, size_t size);',
  }),
  declareVariable('_crtDbgFlag', '__p__crtDbgFlag', c.int, flagsAddress),
  declareVariable('_crtBreakAlloc', '__p__crtBreakAlloc', c.long, (crt) => debugHeap(crt).breakRequestAddress),
  declareSetting(['_CrtGetDebugFillThreshold', '_CrtSetDebugFillThreshold'], c.size, debugFillThreshold, 'elements'),
  declareSetting(['_CrtGetAllocHook', '_CrtSetAllocHook'], c.callback('_CRT_ALLOC_HOOK'), debugHeap, 'allocationHook'),
  declareSetting(['_CrtGetDumpClient', '_CrtSetDumpClient'], c.callback('_CRT_DUMP_CLIENT'), debugHeap, 'dumpClient'),
  zeroInRelease(
    declareFunction({
      name: '_CrtSetDbgFlag',
      headers,
      returns: flagsType,
      params: { flags: flagsType },
      body: (crt, { flags }) => setFlags(crt, flags),
    }),
  ),
  zeroInRelease(
    declareFunction({
      name: '_CrtSetBreakAlloc',
      headers,
      returns: c.long,
      params: { request: c.long },
      body(crt, { request }) {
        const previous = crt.memory.i32(debugHeap(crt).breakRequestAddress);
        crt.memory.set32(debugHeap(crt).breakRequestAddress, request);
        return previous;
      },
    }),
  ),
];
