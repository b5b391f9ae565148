/** Long enough for the browser to have started saving. */
const KEEP_MILLISECONDS = 60_000;

/** Saves bytes under the last name in a Windows path. */
export function saveFile(path: string, bytes: Uint8Array): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  anchor.download = path.split(/[\\/]/).at(-1) ?? '';
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), KEEP_MILLISECONDS);
}
