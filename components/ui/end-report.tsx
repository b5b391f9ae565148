import type { ReactNode } from 'react';
import { describeExitCode, describeStatus } from '../../lib/example/describe-end';
import { errnoMessage, errnoName } from '../../runtime/crt/errno/codes';
import type { EndEvent } from '../../runtime/machine/events';
import type { Fault } from '../../runtime/machine/faults';
import styles from './output.module.css';
import { SiteLink } from './site-link';
import { SourceExcerpt } from './source-excerpt';

interface FaultReportProps {
  fault: Fault;
  /** The code that was run. */
  code?: string;
}

export function FaultReport({ fault: { kind, title, detail, line }, code }: FaultReportProps): ReactNode {
  return (
    <p className={styles.fault}>
      <strong>
        {title}
        {line !== undefined && ` on line ${line}`}.
      </strong>{' '}
      {detail}{' '}
      {kind === 'invalid-parameter' && (
        <SiteLink href="/crt/parameter-validation/">How parameter validation works</SiteLink>
      )}
      {code && line !== undefined && <SourceExcerpt code={code} line={line} />}
    </p>
  );
}

export function EndStatus({ end: { exitCode, errno, status } }: { end: EndEvent }): ReactNode {
  const name = errno === null ? undefined : errnoName(errno);
  return (
    <p className={styles.status}>
      {exitCode !== null && (
        <span data-alert={exitCode !== 0 || undefined}>
          exit code <b>{describeExitCode(exitCode)}</b>
        </span>
      )}{' '}
      {status && (
        <span data-alert={status.value !== 0 || undefined}>
          last status <b>{describeStatus(status)}</b>
        </span>
      )}{' '}
      {errno !== null && (
        <span data-alert={errno !== 0 || undefined}>
          errno <b>{name ? `${name} (${errno})` : errno}</b> {errnoMessage(errno)}
        </span>
      )}
    </p>
  );
}
