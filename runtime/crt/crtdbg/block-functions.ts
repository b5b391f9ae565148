import { narrow, wide, type Chars } from '../../calls/chars';
import { declareConstants, declareFunction, declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { allocate } from '../malloc/malloc';
import { _UNKNOWN_BLOCK, BLOCK_TYPE_NAMES, BLOCK_TYPES, debugHeap } from './debug-blocks';
import { checkMemory } from './heap-check';
import { blockTypeType, debugOnly, declareDebugForm, type DebugNames } from './with-debug-form';

const headers = ['crtdbg.h'];

const DEBUG_NEW = ['new', 'new[]'].map(
  (operator) => `inline void *operator ${operator}(size_t size, int blockType, const char *fileName, int line)
{
    return __runref_debug_new(size, blockType, fileName, line);
}`,
);

function declareDebugDuplicate(names: DebugNames, chars: Chars): Declarations {
  return declareDebugForm({
    names,
    headers: ['string.h'],
    returns: c.string(chars),
    params: { string: c.inString(chars) },
    body(crt, { string }, tag) {
      if (string === 0) return 0;
      const text = chars.readString(crt.memory, string);
      const copy = allocate(crt, (text.length + 1) * chars.size, tag);
      if (copy !== 0) chars.writeString(crt.memory, copy, text);
      return copy;
    },
  });
}

export const declarations: Declarations = [
  declareConstants(headers, { ...BLOCK_TYPES, _MAX_BLOCKS: BLOCK_TYPE_NAMES.length, _UNKNOWN_BLOCK }),
  declareMacro({ name: '_BLOCK_TYPE', headers, definition: '#define _BLOCK_TYPE(type) ((type) & 0xFFFF)' }),
  declareMacro({ name: '_BLOCK_SUBTYPE', headers, definition: '#define _BLOCK_SUBTYPE(type) ((type) >> 16 & 0xFFFF)' }),
  declareMacro({
    name: '_CRTDBG_MAP_ALLOC',
    headers,
    definition: '/* The program defines _CRTDBG_MAP_ALLOC. */',
    syntax: '#define _CRTDBG_MAP_ALLOC // before any #include',
  }),
  declareDebugDuplicate(['_strdup', '_strdup_dbg'], narrow),
  declareDebugDuplicate(['_wcsdup', '_wcsdup_dbg'], wide),
  declareMacro({
    name: 'strdup with _CRTDBG_MAP_ALLOC',
    headers,
    definition: `#if defined _DEBUG && defined _CRTDBG_MAP_ALLOC\n#define strdup(string) _strdup(string)\n#define wcsdup(string) _wcsdup(string)\n#endif`,
  }),
  declareFunction({
    name: '__runref_debug_new',
    headers,
    internal: true,
    returns: c.pointer(),
    params: { size: c.size, type: c.int, fileName: c.inString(narrow), line: c.int },
    body(crt, { size, ...tag }) {
      const address = allocate(crt, size, tag);
      const block = debugHeap(crt).blocks.get(address);
      if (block) block.fromNew = true;
      return address;
    },
  }),
  declareMacro({
    name: 'debug operator new',
    headers,
    definition: `#ifdef __cplusplus\nextern "C++" {\n${DEBUG_NEW.join('\n')}\n}\n#endif`,
  }),
  debugOnly(
    declareFunction({
      name: '_CrtCheckMemory',
      headers,
      returns: c.int,
      params: {},
      body: (crt) => Number(checkMemory(crt)),
    }),
    '((int)1)',
  ),
  debugOnly(
    declareFunction({
      name: '_CrtIsValidHeapPointer',
      headers,
      returns: c.int,
      params: { block: c.pointer('const void *') },
      body: (crt, { block }) => Number(debugHeap(crt).blocks.has(block)),
    }),
    '((int)1)',
  ),
  debugOnly(
    declareFunction({
      name: '_CrtReportBlockType',
      headers,
      returns: blockTypeType,
      params: { block: c.pointer('const void *') },
      body: (crt, { block }) => debugHeap(crt).blocks.get(block)?.type ?? _UNKNOWN_BLOCK,
    }),
    '((int)-1)',
  ),
];
