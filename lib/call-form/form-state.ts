import type { FormResult, FormState } from '../../runtime/call-form/model';

/** A control's name is one of these and a key, or `function`. */
export const FIELD = 'field:';
export const SETTING = 'setting:';

/** Another variant keeps what the reader typed, and brings its own defaults for the rest. */
function withFunction(state: FormState, { fields }: FormResult, name: string): FormState {
  const edited = fields.filter(({ key, initial }) => (state.texts[key] ?? initial) !== initial);
  const texts = Object.fromEntries(edited.map(({ key }) => [key, state.texts[key] ?? '']));
  return { name, texts, settings: state.settings };
}

export function withControl(
  state: FormState,
  result: FormResult,
  name: string,
  value: string | number | boolean,
): FormState {
  if (name.startsWith(FIELD)) return { ...state, texts: { ...state.texts, [name.slice(FIELD.length)]: String(value) } };
  if (name.startsWith(SETTING))
    return { ...state, settings: { ...state.settings, [name.slice(SETTING.length)]: value } };
  return withFunction(state, result, String(value));
}

/** Adds a flag to a `|` list, or takes it out. */
export function toggleFlag(text: string, flag: string): string {
  const parts = text.split('|').flatMap((part) => (['', '0'].includes(part.trim()) ? [] : part.trim()));
  return (parts.includes(flag) ? parts.filter((part) => part !== flag) : [...parts, flag]).join(' | ') || '0';
}
