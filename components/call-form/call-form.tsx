import type { ReactNode } from 'react';
import type { CallFormData } from '../../lib/call-form/call-form-data';
import { FormShell } from './form-shell';
import { FormView } from './form-view';

/** The server draws the whole form, and no code for it loads until the reader reaches for it. */
export function CallForm({ data }: { data: CallFormData }): ReactNode {
  return (
    <FormShell data={data}>
      <FormView functions={data.functions} result={data.first} />
    </FormShell>
  );
}
