/**
 * Call this during the click, before any `await`: WebKit refuses a later request, but waits for text that is promised.
 * False if the text fails or the browser refuses, as it does on plain HTTP and in some frames.
 */
export async function copyText(text: Promise<string>): Promise<boolean> {
  const type = 'text/plain';
  try {
    try {
      await navigator.clipboard.write([new ClipboardItem({ [type]: text.then((made) => new Blob([made], { type })) })]);
    } catch {
      // Firefox before version 127 has no `ClipboardItem`, but allows a late request.
      await text.then((made) => navigator.clipboard.writeText(made));
    }
    return true;
  } catch {
    return false;
  }
}
