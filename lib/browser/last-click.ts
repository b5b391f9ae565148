const PROPERTY = 'runrefLastClick';

/** Inline, so that it sees the clicks that come before React can handle them. */
export const RECORD_LAST_CLICK = `addEventListener('click',e=>{window.${PROPERTY}=e.target},true);`;

export function lastClicked(): HTMLElement | undefined {
  return Reflect.get(window, PROPERTY) as HTMLElement | undefined;
}
