import { expect } from '@playwright/test';
import type { Driver } from './driver';

/** Often, because each journey waits some thirty times. */
export const poll = <Value>(read: () => Promise<Value>) => expect.poll(read, { intervals: [100] });

/** Drives the part of the page at this XPath, through its public interface only. */
export function partAt(driver: Driver, root: string) {
  const read = (path: string) =>
    driver.evaluate(
      (xpath) => document.evaluate(xpath, document, null, XPathResult.STRING_TYPE).stringValue,
      root + path,
    );
  const expectText = (text: string | RegExp, path = '') => poll(() => read(path)).toMatch(text);
  async function click(path: string) {
    await poll(() => driver.evaluate(showElement, root + path)).toBe(true);
    await driver.click(root + path);
  }
  async function selectAllIn(path: string) {
    await click(path);
    await driver.pressWithControl('a');
  }
  const press = (name: string) => click(`//button[not(@disabled)][normalize-space()="${name}"]`);
  return { read, expectText, click, selectAllIn, press };
}

/** Runs in the page. In the middle of the window, the header cannot cover the element. */
function showElement(xpath: string) {
  const element = document.evaluate(xpath, document).iterateNext() as Element | null;
  element?.scrollIntoView({ block: 'center', behavior: 'instant' });
  return element !== null;
}

export function exampleIn(driver: Driver, id: string) {
  const part = partAt(driver, `//*[@data-example="${id}"]`);
  const editor = '//*[@role="textbox"][@aria-label="Source code"]';
  return {
    ...part,
    expectOutput: (text: string | RegExp) => part.expectText(text, '//*[@aria-label="Output"]'),
    expectCode: (code: string) => poll(() => part.read(editor)).toBe(code.replaceAll('\n', '')),
    /** All at once, because the editor indents what is typed. */
    async edit(code: string) {
      await part.press('Edit');
      await part.selectAllIn(editor);
      await driver.evaluate((text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        const paste = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData });
        document.activeElement?.dispatchEvent(paste);
      }, code);
      await this.expectCode(code);
    },
    /** The browsers draw a list of options outside the page, where the drivers cannot click. */
    async choose(value: string) {
      await driver.evaluate((value) => {
        const option = document.querySelector(`[data-example] option[value="${value}"]`) as HTMLOptionElement;
        option.selected = true;
        option.dispatchEvent(new Event('change', { bubbles: true }));
      }, value);
    },
  };
}

/** Pastes into a field of its own, since a script may not read the clipboard. */
export async function pastedText(driver: Driver) {
  await driver.evaluate(() => {
    const field = Object.assign(document.createElement('textarea'), { id: 'pasted' });
    document.body.appendChild(field).focus({ preventScroll: true });
  });
  await driver.pressWithControl('v');
  const read = () => driver.evaluate(() => (document.getElementById('pasted') as HTMLTextAreaElement).value);
  await poll(read).not.toBe('');
  const text = await read();
  await driver.evaluate(() => document.getElementById('pasted')?.remove());
  return text;
}
