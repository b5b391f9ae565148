import type { FormResult, Override } from '../../runtime/call-form/model';
import type { LibraryName } from '../../runtime/toolchain/source';

/** What links call the form. */
export const CALL_FORM_ID = 'call-form';

/** What the build gives a page's call form. */
export interface CallFormData {
  library: LibraryName;
  functions: string[];
  overrides: Override[];
  /** The first function's default call, as the build made it. */
  first: FormResult;
}
