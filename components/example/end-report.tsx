import type { ReactNode } from 'react';
import { errnoMessage, errnoName } from '../../runtime/crt/errno/codes';
import type { EndEvent, Status } from '../../runtime/machine/events';
import { hex32, type Fault } from '../../runtime/machine/faults';
import { SourceExcerpt } from '../inspector/source-excerpt';
import { SiteLink } from '../site/site-link';
import styles from './output.module.css';

/** From here up, an exit code is a Windows status, which people know in hex. */
const FIRST_STATUS = 0x80000000;

export function describeExitCode(exitCode: number): string {
  return exitCode >= FIRST_STATUS ? hex32(exitCode) : String(exitCode);
}

/** Win32 errors are known in decimal, INtime's statuses in hex. */
export function describeStatus({ name, value }: Status): string {
  return `${name} (${name.startsWith('E_') ? `0x${hex32(value).slice(-4)}` : value})`;
}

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
