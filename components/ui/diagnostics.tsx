import type { ReactNode } from 'react';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import styles from './output.module.css';

export function Diagnostics({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  return diagnostics.map(({ severity, message, line, detail }, index) => (
    <details key={index} className={`${styles.diagnostic} ${styles[severity]}`}>
      <summary>
        <strong>
          {severity === 'error' ? 'Error' : 'Warning'}
          {line !== undefined && ` on line ${line}`}:
        </strong>{' '}
        {message}
      </summary>
      <pre tabIndex={0}>{detail}</pre>
    </details>
  ));
}
