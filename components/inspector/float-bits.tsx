import type { ReactNode } from 'react';
import { floatParts } from '../../lib/inspector/float-parts';
import styles from './values.module.css';

/** @param bits 8 or 16 hex digits. */
export function FloatBits({ bits }: { bits: string }): ReactNode {
  const { parts, kind, exact } = floatParts(bits);
  return (
    <div className={styles.float}>
      <dl>
        {parts.map(({ name, digits, meaning }) => (
          <div key={name} data-part={name}>
            <dt>
              {name} {meaning}
            </dt>
            <dd>{digits}</dd>
          </div>
        ))}
      </dl>
      <p className={styles.note}>
        0x{bits}: {kind}
        {exact && `, exactly ${exact}`}
      </p>
    </div>
  );
}
