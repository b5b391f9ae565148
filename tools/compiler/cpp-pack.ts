import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { dialectFlags } from '../../runtime/toolchain/compile/flags';
import type { Files } from '../../runtime/toolchain/packs';
import { filesIn } from '../paths';
import { clangResource, clangResources } from './clang-package';
import { libcxxArchive } from './libcxx-archive';
import { adaptLibcxxHeaders } from './libcxx-headers';
import { SUPPORT, supportObject } from './support-objects';

const LIBCXX_HEADERS = 'include/c++/v1/';
const OUR_HEADERS = join(SUPPORT, 'libcxx-include');

function headers(): Files {
  const libcxx = [...clangResources()]
    .filter(([path]) => path.startsWith(LIBCXX_HEADERS) && !path.includes('/__cxx03/'))
    .map(([path, data]) => [path.slice(LIBCXX_HEADERS.length), data] as const);
  const files = adaptLibcxxHeaders(new Map(libcxx));
  for (const path of filesIn(OUR_HEADERS))
    files.set(relative(OUR_HEADERS, path).replaceAll(sep, '/'), readFileSync(path));
  return new Map(mountedAt('include', files));
}

export function mountedAt(folder: string, files: Files): [string, Uint8Array][] {
  return [...files].map(([path, data]) => [`${folder}/${path}`, data]);
}

/** libc++, its headers, and what fits it to our runtime. */
export async function cppPack(ucrt: Files): Promise<Files> {
  const files = headers();
  const allHeaders = new Map([...mountedAt('cpp', files), ...mountedAt('ucrt', ucrt)]);
  const flags = [...dialectFlags({ language: 'cpp', target: 'ucrt', debug: false }), '-fno-access-control'];
  return new Map([
    ...files,
    ['lib/libcxx-bridge.o', await supportObject('libcxx-bridge.c')],
    ['lib/libcxx-wide.o', await supportObject('libcxx-wide.cpp', flags, allHeaders)],
    ['lib/libcxx-long-double.o', await supportObject('libcxx-long-double.cpp', flags, allHeaders)],
    ['lib/libc++.a', await libcxxArchive()],
    ['lib/libc++abi.a', clangResource('lib/wasm32-wasip1/libc++abi.a')],
  ]);
}
