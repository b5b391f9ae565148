import type { Evaluation } from '../../runtime/call-form/call-forms';
import type { FormState, Override } from '../../runtime/call-form/model';
import type { Failure } from '../runner/protocol';

export interface FormRequest {
  state: FormState;
  overrides: Override[];
}

export type Answer = Pick<Evaluation, 'result' | 'program'>;

export type FormReply = { type: 'started' } | { type: 'answer'; answer: Answer } | Failure;
