import type { ValuesOf } from '../../calls/c-type';
import type { FunctionDeclaration, Params } from '../../calls/declare';
import type { Kernel } from '../kernel/kernel';
import { declareBooleanCall } from '../rt/call-forms';
import { Port } from './port';

export function portOf(kernel: Kernel, handle: number): Port {
  return kernel.objects.get(handle, Port);
}

/** `declareBooleanCall` for the given headers. */
export function booleanCalls(headers: string[]) {
  return <P extends Params>(
    name: string,
    params: P,
    body: (kernel: Kernel, args: ValuesOf<P>) => void,
  ): FunctionDeclaration => ({ ...declareBooleanCall({ name, params, body }), headers });
}
