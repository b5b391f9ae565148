import type { CallFormData } from '../../components/call-form/call-form-data';
import type { Page } from '../content/page';

export async function callFormOf({ meta, library }: Page): Promise<CallFormData | undefined> {
  const functions = meta.names.filter((name) => library.functions.has(name));
  return functions.length > 0 ? { functions } : undefined;
}
