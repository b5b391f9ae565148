import type { CallFormData } from '../../lib/call-form/call-form-data';
import type { FormResult } from '../../runtime/call-form/model';
import { libraryFor } from '../../runtime/toolchain/source';
import { evaluateForm, functionsWithForms } from '../content/call-forms';
import type { Page } from '../content/page';

/** Leaves out what a page shows only after the reader has touched the form. */
function preview(result: FormResult): FormResult {
  const { fields, outcome } = result;
  return {
    ...result,
    fields: fields.map((field) => ({ ...field, choices: field.choices && [] })),
    outcome: outcome && { ...outcome, calls: outcome.calls.map((call) => ({ ...call, details: call.details && [] })) },
  };
}

export async function callFormOf(page: Page): Promise<CallFormData | undefined> {
  const functions = functionsWithForms(page);
  const pattern = new RegExp(page.formOverrides.find((override) => override.first)?.for ?? '');
  const first = functions.find((name) => pattern.test(name));
  if (first === undefined) return undefined;
  const { result } = evaluateForm(page, first);
  return { library: libraryFor(page.target), functions, overrides: page.formOverrides, first: preview(result) };
}
