import type { Declarations, Params } from '../../calls/declare';
import { declareKernelCall, type KernelCallSpec } from '../kernel/kernel-call';
import { IWIN32_HEADERS, WIN32_HEADERS } from './types';

export type Win32Names = [name: string, rtName: string];

/** A call under its Win32 name, and again with the `Rt` prefix. */
export function declareWithRtForm<P extends Params, Result>({
  names: [name, rtName],
  ...spec
}: Omit<KernelCallSpec<P, Result>, 'name' | 'headers'> & { names: Win32Names }): Declarations {
  return [
    declareKernelCall({ ...spec, name, headers: WIN32_HEADERS }),
    declareKernelCall({ ...spec, name: rtName, headers: IWIN32_HEADERS }),
  ];
}
