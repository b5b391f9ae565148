import type { ReactNode } from 'react';
import { OLD_BROWSER_ID, OLDEST_BROWSERS } from '../../lib/browser/oldest-browsers';
import styles from './browser-notice.module.css';

const NO_WASM_ID = 'no-webassembly';
const { chrome, firefox, safari } = OLDEST_BROWSERS;

const NOTICES = {
  [OLD_BROWSER_ID]: `This browser is too old to run code or to search on Runref. You can still read every page. For the rest, use at least Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}.`,
  [NO_WASM_ID]: 'WebAssembly is turned off in this browser, so you can read the examples but cannot run them.',
};

/** Of all the features that Runref uses, these came last to Firefox, Safari and Chrome, in that order. */
const IS_NEW_ENOUGH = "[].toSorted&&self.CompressionStream&&CSS.supports('color','color-mix(in srgb,red,red)')";

/** Inline and in old syntax, because an old browser may not be able to parse the site's other scripts. */
const SHOW_NOTICE = `(function(id){if(id)document.getElementById(id).hidden=false})(${IS_NEW_ENOUGH}?!self.WebAssembly&&'${NO_WASM_ID}':'${OLD_BROWSER_ID}')`;

/** Tells the reader if the browser cannot run code. */
export function BrowserNotice(): ReactNode {
  return (
    <>
      {Object.entries(NOTICES).map(([id, text]) => (
        <p key={id} id={id} className={styles.notice} hidden suppressHydrationWarning>
          {text}
        </p>
      ))}
      <script dangerouslySetInnerHTML={{ __html: SHOW_NOTICE }} />
    </>
  );
}
