import type { ReactNode } from 'react';
import styles from './source-excerpt.module.css';

const LONGEST_LINE = 200;

interface SourceExcerptProps {
  code: string;
  line: number;
  /** How many lines to show on each side. */
  context?: number;
}

/** Shows nothing for a line that the code does not have, which `#line` can bring about. */
export function SourceExcerpt({ code, line, context = 0 }: SourceExcerptProps): ReactNode {
  const first = Math.max(line - context, 1);
  const lines = code.split(/\r\n?|\n/, line + context).slice(first - 1);
  if (!lines[line - first]) return null;
  const indent = Math.min(...lines.filter((text) => text.trim()).map((text) => text.search(/\S/)));
  return (
    <span className={styles.excerpt}>
      {lines.map((text, index) => (
        <span
          key={index}
          className={first + index === line ? undefined : styles.neighbor}
          data-line={first + index}
          aria-current={(context > 0 && first + index === line) || undefined}
        >
          {text.slice(indent, indent + LONGEST_LINE)}
          {text.length > indent + LONGEST_LINE && '…'}
        </span>
      ))}
    </span>
  );
}
