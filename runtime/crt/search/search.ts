import type { Crt } from '../../calls/crt';
import { declareFunction, declareIncludes, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { withPosixName } from '../io/variants';
import { nullAmong } from '../string/family';
import { quicksort } from './quicksort';

interface Table {
  base: number;
  count: number;
  size: number;
  compare: number;
  /** Only the `_s` functions have one. */
  context?: number;
}

type Search = Table & { key: number };

function comparator(crt: Crt, { compare, context }: Table): (first: number, second: number) => number {
  if (context === undefined) return (first, second) => crt.call(compare, first, second);
  return (first, second) => crt.call(compare, context, first, second);
}

function tableProblem({ base, count, size, compare }: Table): string | undefined {
  if (base === 0 && count > 0) return 'base is null';
  return size === 0 ? 'size is 0' : nullAmong({ compare });
}

function sort(crt: Crt, table: Table): void {
  const problem = tableProblem(table);
  if (problem) return crt.invalid(problem, EINVAL, undefined);
  const { memory } = crt;
  const { base, count, size } = table;
  const compare = comparator(crt, table);
  const swap = (first: number, second: number): void => {
    if (first === second) return;
    const held = memory.bytes(base + first * size, size).slice();
    memory.copy(base + first * size, base + second * size, size);
    memory.setBytes(base + second * size, held);
  };
  quicksort({ compare: (first, second) => compare(base + first * size, base + second * size), swap }, count);
}

function binarySearch(crt: Crt, search: Search): number {
  const problem = tableProblem(search);
  if (problem) return crt.invalid(problem, EINVAL, 0);
  const compare = comparator(crt, search);
  for (let first = 0, last = search.count - 1; first <= last;) {
    const middle = Math.floor((first + last) / 2);
    const element = search.base + middle * search.size;
    const order = compare(search.key, element);
    if (order === 0) return element;
    if (order < 0) last = middle - 1;
    else first = middle + 1;
  }
  return 0;
}

/** Here `count` is the address of the count. */
function linearSearch(crt: Crt, search: Search, appends: boolean): number {
  const { key, base, count, size } = search;
  const missing = nullAmong({ key, count });
  if (missing) return crt.invalid(missing, EINVAL, 0);
  const length = crt.memory.u32(count);
  const problem = tableProblem({ ...search, count: length + Number(appends) });
  if (problem) return crt.invalid(problem, EINVAL, 0);
  const compare = comparator(crt, search);
  const end = base + length * size;
  for (let element = base; element < end; element += size) if (compare(key, element) === 0) return element;
  if (!appends) return 0;
  crt.memory.copy(end, key, size);
  crt.memory.set32(count, length + 1);
  return end;
}

const anything = c.pointer('const void *');
const plain = { compare: c.callback('int (*)(const void *, const void *)') };
const withContext = { compare: c.callback('int (*)(void *, const void *, const void *)'), context: c.pointer() };

type Ordering = typeof plain;

const headers = ['stdlib.h', 'search.h'];

function sorter(name: string, ordering: Ordering): FunctionDeclaration {
  return declareFunction({
    name,
    headers,
    returns: c.nothing,
    params: { base: c.inOutBuffer('count', 'size'), count: c.size, size: c.size, ...ordering },
    body: sort,
  });
}

function binarySearcher(name: string, ordering: Ordering): FunctionDeclaration {
  return declareFunction({
    name,
    headers,
    returns: c.pointer(),
    params: { key: anything, base: c.inBuffer('count', 'size'), count: c.size, size: c.size, ...ordering },
    body: binarySearch,
  });
}

function linearSearcher(name: string, ordering: Ordering, { appends }: { appends: boolean }): FunctionDeclaration {
  return declareFunction({
    name,
    headers: headers.toReversed(),
    returns: c.pointer(),
    params: {
      key: anything,
      base: appends ? c.pointer() : anything,
      count: c.ref(c.uint),
      size: ordering === plain ? c.uint : c.size,
      ...ordering,
    },
    body: (crt, search) => linearSearch(crt, search, appends),
  });
}

export const declarations: Declarations = [
  declareIncludes('search.h', ['stddef.h']),
  sorter('qsort', plain),
  binarySearcher('bsearch', plain),
  withPosixName('lfind', linearSearcher('_lfind', plain, { appends: false })),
  withPosixName('lsearch', linearSearcher('_lsearch', plain, { appends: true })),
  sorter('qsort_s', withContext),
  binarySearcher('bsearch_s', withContext),
  linearSearcher('_lfind_s', withContext, { appends: false }),
  linearSearcher('_lsearch_s', withContext, { appends: true }),
];
