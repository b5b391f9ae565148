import { narrow } from '../../calls/chars';
import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { _CLIENT_BLOCK, debugHeap, hasFlag, isLiveType, mainType, trackedBlocks } from './debug-blocks';
import { debugOnly, zeroInRelease } from './with-debug-form';

const headers = ['crtdbg.h'];

export const declarations: Declarations = [
  [
    declareFunction({
      name: '_CrtIsMemoryBlock',
      headers,
      returns: c.int,
      params: {
        block: c.pointer('const void *'),
        size: c.uint,
        request: c.outRef(c.long),
        fileName: c.outRef(c.string(narrow)),
        line: c.outRef(c.int),
      },
      body(crt, args) {
        const block = debugHeap(crt).blocks.get(args.block);
        const match = block?.size === args.size && isLiveType(block.type) ? block : undefined;
        if (args.request !== 0) crt.memory.set32(args.request, match?.request ?? 0);
        if (args.fileName !== 0) crt.memory.writePointer(args.fileName, match?.fileName ?? 0);
        if (args.line !== 0) crt.memory.set32(args.line, match?.line ?? 0);
        return Number(match !== undefined);
      },
    }),
    declareFunction({
      name: '_CrtIsValidPointer',
      headers,
      returns: c.int,
      params: { address: c.pointer('const void *'), size: c.uint, writable: c.int },
      body: (_, { address }) => Number(address !== 0),
    }),
  ].map((declaration) => debugOnly(declaration, '((int)1)')),
  zeroInRelease(
    declareFunction({
      name: '_CrtDoForAllClientObjects',
      headers,
      returns: c.nothing,
      params: { visit: c.callback('void (*)(void *, void *)'), context: c.pointer() },
      body(crt, { visit, context }) {
        if (visit === 0) return crt.invalid('visit is null', EINVAL, undefined);
        if (!hasFlag(crt, '_CRTDBG_ALLOC_MEM_DF')) return;
        for (const { address, type } of trackedBlocks(crt)) {
          if (mainType(type) === _CLIENT_BLOCK) crt.call(visit, address, context);
        }
      },
    }),
  ),
];
