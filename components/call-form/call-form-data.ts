/** What the build gives a page's call form. */
export interface CallFormData {
  functions: string[];
}
