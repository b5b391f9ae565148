import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, type Declarations } from '../../calls/declare';
import { processState } from '../../calls/state';
import * as c from '../../calls/types';
import { crash, ProcessEnd, type Fault } from '../../machine/faults';
import { CRT_ERROR, report } from '../crtdbg/report';
import { ENOMEM } from '../errno/codes';
import { ABNORMAL_EXIT_CODE, handleSignal, SIGABRT } from '../signal/signal';

const BEHAVIORS = { _WRITE_ABORT_MSG: 1, _CALL_REPORTFAULT: 2 };

const behavior = processState((crt) => ({
  flags: crt.debug ? BEHAVIORS._WRITE_ABORT_MSG : BEHAVIORS._CALL_REPORTFAULT,
}));

export function abortProcess(crt: Crt, cause: Omit<Fault, 'kind'>): never {
  if (crt.debug && behavior(crt).flags & BEHAVIORS._WRITE_ABORT_MSG) report(crt, CRT_ERROR, 'abort() has been called');
  handleSignal(crt, SIGABRT);
  const fault: Fault = { ...cause, kind: 'abort' };
  throw behavior(crt).flags & BEHAVIORS._CALL_REPORTFAULT ? crash(fault) : new ProcessEnd(ABNORMAL_EXIT_CODE, fault);
}

const ENDED = 'The program ended itself abnormally.';
const OUT_OF_MEMORY = `${ENDED} An allocation had failed (errno is ENOMEM); a new that fails ends the program, as an uncaught std::bad_alloc does.`;

const flags = c.flags(c.uint, BEHAVIORS);

export const declarations: Declarations = [
  declareConstants(['stdlib.h'], BEHAVIORS),
  declareFunction({
    name: 'abort',
    headers: ['stdlib.h', 'process.h'],
    noReturn: true,
    returns: c.nothing,
    params: {},
    body: (crt) =>
      abortProcess(crt, { title: 'abort was called', detail: crt.errno === ENOMEM ? OUT_OF_MEMORY : ENDED }),
  }),
  declareFunction({
    name: '_set_abort_behavior',
    headers: ['stdlib.h'],
    returns: flags,
    params: { flags, mask: flags },
    body(crt, args) {
      const previous = behavior(crt).flags;
      behavior(crt).flags = ((previous & ~args.mask) | (args.flags & args.mask)) >>> 0;
      return previous;
    },
  }),
];
