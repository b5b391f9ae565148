import { load, store } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, declareStruct, type Declarations } from '../../calls/declare';
import { processState } from '../../calls/state';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';

const headers = ['malloc.h'];
const STATUSES = { _HEAPEMPTY: -1, _HEAPOK: -2, _HEAPBADBEGIN: -3, _HEAPBADNODE: -4, _HEAPEND: -5, _HEAPBADPTR: -6 };
const USES = { _FREEENTRY: 0, _USEDENTRY: 1 };

const status = c.oneOf(c.int, STATUSES);
const heapInfo = c.struct('_HEAPINFO', { _pentry: c.pointer('int *'), _size: c.size, _useflag: c.oneOf(c.int, USES) });

/** Each block's successor by address, kept between calls so that a whole walk sorts once. 0 leads to the first. */
const successors = processState(() => new Map<number, number>());

function chartBlocks(crt: Crt): void {
  const blocks = [...crt.heap.blocks()].filter(({ owner }) => owner === 'program');
  const addresses = [0, ...blocks.map(({ address }) => address).sort((left, right) => left - right)];
  successors(crt).clear();
  addresses.forEach((address, index) => successors(crt).set(address, addresses[index + 1] ?? 0));
}

function walk(crt: Crt, entry: number): number {
  if (entry === 0) return crt.invalid('entry is null', EINVAL, STATUSES._HEAPBADPTR);
  let address = load(crt.memory, heapInfo, entry)._pentry;
  if (address !== 0 && !crt.heap.blockAt(address)) return STATUSES._HEAPBADNODE;
  if (address === 0 || !successors(crt).has(address)) chartBlocks(crt);
  while ((address = successors(crt).get(address) ?? 0) !== 0) {
    const block = crt.heap.blockAt(address);
    if (block?.owner !== 'program') continue;
    store(crt.memory, heapInfo, entry, { _pentry: address, _size: block.size, _useflag: USES._USEDENTRY });
    return STATUSES._HEAPOK;
  }
  return STATUSES._HEAPEND;
}

export const declarations: Declarations = [
  declareConstants(headers, { ...STATUSES, ...USES }),
  declareStruct(headers, heapInfo),
  declareFunction({
    name: '_heapwalk',
    headers,
    returns: status,
    params: { entry: c.ref(heapInfo) },
    body: (crt, { entry }) => walk(crt, entry),
  }),
  declareFunction({
    name: '_heapchk',
    headers,
    returns: status,
    params: {},
    body: (crt) => (crt.heap.isIntact() ? STATUSES._HEAPOK : STATUSES._HEAPBADNODE),
  }),
];
