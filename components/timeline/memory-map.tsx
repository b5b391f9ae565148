import type { ReactNode } from 'react';
import { stretchesOf, type Area } from '../../lib/timeline/memory-layout';
import { formatAddress, formatSize } from '../../lib/timeline/units';
import styles from './timeline.module.css';

function AreaMap({ area }: { area: Area }): ReactNode {
  const stretches = stretchesOf(area);
  const used = stretches.filter(({ label }) => label !== undefined);
  return (
    <div className={styles.area}>
      <p>
        <b>{area.name}</b>{' '}
        <span>
          {formatAddress(area.start)} to {formatAddress(area.start + area.size - 1)}, {formatSize(area.size)}
          {used.length === 0 && ', all free'}
        </span>
      </p>
      <div className={styles.bar} aria-hidden>
        {stretches.map(({ start, size, label }) => (
          <i
            key={start}
            data-used={label !== undefined || undefined}
            style={{ flexGrow: size }}
            title={`${label ?? 'free'}: ${formatSize(size)} at ${formatAddress(start)}`}
          />
        ))}
      </div>
      {used.length > 0 && (
        <ul>
          {used.map(({ start, size, label }) => (
            <li key={start}>
              <span>{formatAddress(start)}</span> {formatSize(size)}, {label}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function MemoryMap({ areas }: { areas: Area[] }): ReactNode {
  return (
    <div className={styles.memory} role="group" aria-label="Physical memory">
      <p className={styles.note}>Physical memory. Filled blocks are in use; the smallest are widened to be seen.</p>
      {areas.map((area) => (
        <AreaMap key={area.start} area={area} />
      ))}
    </div>
  );
}
