const RELOAD_SECONDS = 1;

/** Stands in for a page that is not ready, and reloads until it is. A reload by script keeps a shared link's fragment. */
export function waitingPage(status: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<meta name="viewport" content="width=device-width"><title>Building | Runref</title>
<noscript><meta http-equiv="refresh" content="${RELOAD_SECONDS}"></noscript>
<script>setTimeout(() => location.reload(), ${RELOAD_SECONDS * 1000})</script>
<main style="font: 1rem/1.5 system-ui, sans-serif; max-width: 34rem; margin: 20vh auto 0; padding: 0 1rem">
<h1>Runref is being built</h1>
<p>This page opens by itself as soon as it is ready.</p>
<p role="status">${status.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p></main>`;
}
