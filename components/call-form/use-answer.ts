import { useEffect, useState } from 'react';
import type { CallFormData } from '../../lib/call-form/call-form-data';
import { FormClient, type Update } from '../../lib/call-form/form-client';
import type { Answer } from '../../lib/call-form/protocol';
import type { FormResult, FormState } from '../../runtime/call-form/model';
import { useAssets } from '../ui/assets-context';

export interface Answered extends Answer {
  /** The state that this answers. Absent for the build's own result. */
  state?: FormState;
  /** The last outcome there was, kept in view while a field has a mistake. */
  lastOutcome: FormResult['outcome'];
  isSlow?: boolean;
  trouble?: string;
}

function apply(last: Answered, update: Update): Answered {
  const { state } = update;
  if ('answer' in update)
    return { ...update.answer, state, lastOutcome: update.answer.result.outcome ?? last.lastOutcome };
  const result = { ...last.result, outcome: undefined, problems: {} };
  return { result, lastOutcome: last.lastOutcome, ...update };
}

/** The newest answer that the worker has given. */
export function useAnswer({ library, overrides, first }: CallFormData, state: FormState): Answered & { stop(): void } {
  const url = useAssets().formWorkers[library];
  const [answered, setAnswered] = useState<Answered>({ result: first, lastOutcome: first.outcome });
  const [client] = useState(
    () => new FormClient(url, overrides, (update) => setAnswered((last) => apply(last, update))),
  );
  useEffect(() => client.ask(state), [client, state]);
  return { ...answered, stop: () => client.stop() };
}
