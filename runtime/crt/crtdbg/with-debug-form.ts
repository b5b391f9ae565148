import type { ValuesOf } from '../../calls/c-type';
import { narrow } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareMacro, declareType } from '../../calls/declare';
import type { Declarations, FunctionDeclaration, FunctionSpec, Params } from '../../calls/declare';
import * as c from '../../calls/types';
import { BLOCK_TYPES, UNTAGGED, type BlockTag } from './debug-blocks';

const headers = ['crtdbg.h'];

export const blockTypeType = c.oneOf(c.int, BLOCK_TYPES);
const DEBUG_PARAMS = { blockType: blockTypeType, fileName: c.inString(narrow), line: c.int };
const MAPPED_ARGUMENTS = { blockType: '_NORMAL_BLOCK', fileName: '__FILE__', line: '__LINE__' };
type DebugParam = keyof typeof DEBUG_PARAMS;

export type DebugNames = [name: string, debugName: string];

interface AllocatorSpec<P extends Params, Result> extends Omit<FunctionSpec<P, Result>, 'name' | 'body'> {
  names: DebugNames;
  /** What the `_dbg` form adds; all three unless given. */
  debugParams?: readonly DebugParam[];
  body: (crt: Crt, args: ValuesOf<P>, tag: BlockTag) => NoInfer<Result>;
}

/** A function of the debug runtime. Without `_DEBUG` it is a macro for `expansion`. */
export function debugOnly(declaration: FunctionDeclaration, expansion: string): Declarations {
  const { name, params } = declaration;
  const macro = `#define ${name}(${Object.keys(params).join(', ')}) ${expansion}`;
  // Declared as a type, because a macro of the same name would hide the function on its page.
  return [
    { ...declaration, when: 'defined _DEBUG' },
    declareType({ name: `${name} in release`, headers, definition: `#ifndef _DEBUG\n${macro}\n#endif` }),
  ];
}

/** Without `_DEBUG` the call is a macro for zero, and its arguments are not evaluated. */
export function zeroInRelease(declaration: FunctionDeclaration): Declarations {
  return debugOnly(declaration, `((${declaration.returns.spelling})0)`);
}

/** The `_dbg` form of an allocating function, and the macro that `_CRTDBG_MAP_ALLOC` puts in the function's place. */
export function declareDebugForm<P extends Params, Result>({
  names: [name, debugName],
  ...spec
}: AllocatorSpec<P, Result>): Declarations {
  const { params, body, debugParams = ['blockType', 'fileName', 'line'] } = spec;
  const plainArguments = Object.keys(params).join(', ');
  const mappedArguments = [plainArguments, ...debugParams.map((param) => MAPPED_ARGUMENTS[param])].join(', ');
  const debugForm = declareFunction<P, Result>({
    ...spec,
    name: debugName,
    headers,
    params: { ...params, ...Object.fromEntries(debugParams.map((param) => [param, DEBUG_PARAMS[param]])) },
    body(crt, args) {
      const { blockType = UNTAGGED.type, fileName = 0, line = 0 } = args as Partial<Record<DebugParam, number>>;
      return body(crt, args, { type: blockType, fileName, line });
    },
  });
  const mapping = [
    '#if defined _DEBUG && defined _CRTDBG_MAP_ALLOC',
    // The function must be declared before its name becomes a macro, and the C++ library calls it as std::name.
    `#include <${spec.headers[0]}>`,
    `#ifdef __cplusplus\nnamespace std { using ::${debugName}; }\n#endif`,
    `#define ${name}(${plainArguments}) ${debugName}(${mappedArguments})`,
    '#endif',
  ];
  return [
    debugOnly(debugForm, `${name}(${plainArguments})`),
    declareMacro({ name: `${name} with _CRTDBG_MAP_ALLOC`, headers, definition: mapping.join('\n') }),
  ];
}

/** Declares an allocating function and its `_dbg` form over one body. */
export function declareWithDebugForm<P extends Params, Result>({
  names,
  ...spec
}: AllocatorSpec<P, Result>): Declarations {
  return [
    declareFunction<P, Result>({ ...spec, name: names[0], body: (crt, args) => spec.body(crt, args, UNTAGGED) }),
    declareDebugForm({ ...spec, names }),
  ];
}
