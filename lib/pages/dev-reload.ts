/** `npm run dev` sends an event here when a page's content changes. */
export const RELOAD_EVENTS = '/dev-reload';

export const RELOAD_ON_EVENT = `new EventSource('${RELOAD_EVENTS}').onmessage=()=>location.reload()`;
