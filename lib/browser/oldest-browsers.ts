/** The oldest versions in which everything runs, under MDN's names for the browsers. See docs/browsers.md. */
export const OLDEST_BROWSERS = { chrome: '111', firefox: '115', safari: '16.4' };

/** The notice with this id is hidden unless the browser is older. */
export const OLD_BROWSER_ID = 'old-browser';
