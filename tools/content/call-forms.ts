import { CallForms, type Evaluation } from '../../runtime/call-form/call-forms';
import { whyNoForm } from '../../runtime/call-form/defaults/form';
import type { FormState } from '../../runtime/call-form/model';
import type { Library } from '../../runtime/calls/library';
import { FileProblem, messageOf } from '../problems';
import type { Page } from './page';

const formsByLibrary = new WeakMap<Library, CallForms>();

/** The functions that the page's call form offers. */
export function functionsWithForms({ meta, library, target, formOverrides }: Page): string[] {
  if (target === 'std') return [];
  return meta.names.filter((name) => library.functions.has(name) && whyNoForm(name, formOverrides) === undefined);
}

export function evaluateForm(page: Page, name: string, changes: Partial<FormState> = {}): Evaluation {
  const forms = formsByLibrary.get(page.library) ?? new CallForms(page.library);
  formsByLibrary.set(page.library, forms);
  try {
    return forms.evaluate({ name, texts: {}, settings: {}, ...changes }, page.formOverrides);
  } catch (error) {
    throw Object.assign(new FileProblem(page.path, `the call form of ${name}: ${messageOf(error)}`), { cause: error });
  }
}
