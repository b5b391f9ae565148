import { layers } from 'runref:declarations';
import { CallForms } from '../../runtime/call-form/call-forms';
import { Library } from '../../runtime/calls/library';
import { failureOf } from '../runner/protocol';
import type { FormReply, FormRequest } from './protocol';

const forms = new CallForms(new Library(layers));
const reply = (message: FormReply): void => self.postMessage(message);

self.onmessage = ({ data: { state, overrides } }: MessageEvent<FormRequest>) => {
  reply({ type: 'started' });
  try {
    const { result, program } = forms.evaluate(state, overrides);
    reply({ type: 'answer', answer: { result, program } });
  } catch (error) {
    reply(failureOf(error));
  }
};
