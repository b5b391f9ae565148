const LINE_PIXELS = 21;
/** The toolbar, the footer and a few lines of output. */
const FRAME_PIXELS = 370;
const MOST_PIXELS = 760;

/** HTML for a blog. The address must be absolute. */
export function iframeSnippet(address: string, code: string): string {
  const height = Math.min(FRAME_PIXELS + code.split('\n').length * LINE_PIXELS, MOST_PIXELS);
  const src = address.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${src}" title="A program that runs, on Runref" width="100%" height="${height}" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`;
}
