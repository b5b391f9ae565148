/** What a test needs of a browser that Playwright cannot drive. Clicks and keys are real input, not scripted events. */
export interface Driver {
  version: string;
  /** All of the browser's processes descend from this one. */
  processId: number;
  open(url: string): Promise<void>;
  /** Runs the function in the page. Its argument and result must be JSON. */
  evaluate<Argument, Result>(run: (argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
  click(xpath: string): Promise<void>;
  type(text: string): Promise<void>;
  pressWithControl(key: 'a' | 'v'): Promise<void>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 900 };
